"""The fixed words of hand-outs."""

MESSAGES = {
    "problems": "Problems",
    "solutions": "Solutions",
}
