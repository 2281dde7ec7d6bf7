"""Unifying a pair, a set or a system. The questions of each algorithm are in the module that bears its name."""
