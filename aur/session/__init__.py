"""The one loop that feeds text to the commands, or to an open question."""
