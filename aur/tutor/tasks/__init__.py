"""A class for each thing that can be asked of a student: its wording, the reading of an answer, and its lesson."""
