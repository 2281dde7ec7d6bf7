"""The fixed words of hand-outs."""

MESSAGES = {
    "problems": "Problemas",
    "solutions": "Soluciones",
}
