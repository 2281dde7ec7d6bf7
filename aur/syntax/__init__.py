"""Text to statements, formulas and answers, and terms to text. Start at lexer.py, or at docs/architecture.md."""
