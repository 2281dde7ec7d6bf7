"""The front end for a terminal or a pipe: the only code that knows a keyboard, a stream or the disk."""
