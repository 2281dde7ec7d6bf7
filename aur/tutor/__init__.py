"""The tutor: grading, generated problems, practice step by step, and the student's progress."""
