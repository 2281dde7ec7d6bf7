"""Prolog: SLD resolution, and the arithmetic that it needs."""
