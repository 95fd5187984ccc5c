"""Reading what people save, and saying where it is wrong."""
