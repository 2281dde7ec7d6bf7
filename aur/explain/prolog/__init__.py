"""SLD trees, in words."""
