"""Resolvents, factors and refutations, in words."""
