"""Papers, keys and everything else that a build writes."""
