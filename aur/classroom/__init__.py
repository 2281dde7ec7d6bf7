"""Sheets, the papers and keys made from them, and the marking of a class."""
