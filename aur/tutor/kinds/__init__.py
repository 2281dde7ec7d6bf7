"""A file or a folder for each kind of exercise: its statement, questions, judge and generator."""
