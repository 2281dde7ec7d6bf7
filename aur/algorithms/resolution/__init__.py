"""Resolution: resolvents, factors, and the search for a refutation."""
