"""A statement and the state in, events out. The modules named in `registry.MODULES` hold the commands."""
