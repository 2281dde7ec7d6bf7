"""The commands that grade, generate and practise."""
