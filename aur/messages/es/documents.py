"""The fixed words of hand-outs."""

MESSAGES = {
    "title": "Unificación paso a paso",
    "problems": "Problemas",
    "solutions": "Soluciones",
    "summary": "Resumen",
    "note": "Nota:",
    "cut": "… (se corta aquí; el formato json lo da entero)",
    "no_more_trees": "Desde aquí no se dibujan los árboles, porque ocuparían demasiado.",
    # The web page
    "tree": "Árbol del término",
    "solution": "Ver la solución",
    "controls": "Avanzar y retroceder",
    "go_to": "Ir a un problema",
    "back": "Atrás",
    "next": "Siguiente",
    "all": "Ver todo",
    "keys": "Teclas: ← → Inicio Fin",
}
