"""Steps to format-neutral lines, in the chosen language: a folder for each subject, and what they share."""
