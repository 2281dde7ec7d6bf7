"""Unification: the seven algorithms, a module each, and the operations that they are made of."""
