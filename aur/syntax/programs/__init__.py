"""Prolog programs and goals. Whatever the student's settings, a variable starts with a capital, as in Prolog."""
