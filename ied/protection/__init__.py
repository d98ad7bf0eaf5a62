"""Protection elements, one to a file, and the interface for writing your own."""
