"""Problem files: finding, loading, drawing and checking them."""
