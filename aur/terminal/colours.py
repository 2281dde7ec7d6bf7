"""Middle tones of the 256-colour palette. The 16 basic colours each fade on either a light or a dark background."""

RED, GREEN, BLUE, TEAL, PURPLE, GREY = "#d70000", "#008700", "#0087d7", "#008787", "#d700af", "#767676"
