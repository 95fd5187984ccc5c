"""The exam file, class lists, assembling papers, and the manifest."""
