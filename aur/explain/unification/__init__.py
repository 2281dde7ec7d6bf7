"""Runs and operations of unification, in words. The module for an algorithm bears its name."""
