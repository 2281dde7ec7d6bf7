"""Steps to format-neutral lines, in the chosen language. A module for each algorithm bears its name."""
