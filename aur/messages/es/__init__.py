"""The Spanish catalogue."""
