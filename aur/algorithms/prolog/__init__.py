"""Prolog: SLD trees, the search that gives their answers without steps, and what a program may call."""
