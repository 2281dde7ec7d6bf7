"""The fixed words of hand-outs."""

MESSAGES = {
    "title": "Unificación paso a paso",
    "problems": "Problemas",
    "solutions": "Soluciones",
    "summary": "Resumen",
    "note": "Nota:",
    "cut": "… (se corta aquí; el formato json lo da entero)",
    "no_more_trees": "Desde aquí no se dibujan los árboles, porque ocuparían demasiado.",
    # SLD and refutation trees
    "refutation": "Árbol de refutación",
    "part": "{name}, parte {number} de {count}",
    "continues_at": "sigue en ({number})",
    "comes_from": "viene de ({number})",
    "used_again": "otra vez ({number})",
    "solved": "éxito",
    "negation_fails": "tiene solución",
    "legend_nodes": "(n): el número del nodo, para abrir(n).",
    "legend_clauses": "Cn: la cláusula n, con su unificador.",
    "legend_negation": "En el marco: el árbol de lo negado.",
    "legend_lines": "(n): el número de la línea, para abrir(n).",
    "legend_mgu": "σ: el unificador del paso.",
    "legend_renaming": "ρ: el renombrado de esa cláusula.",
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
