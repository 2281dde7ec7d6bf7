"""Text to statements, and terms to text."""
