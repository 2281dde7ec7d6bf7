"""Refuting a set of clauses."""
