"""The interactive tutor. It is imported only on a terminal."""
