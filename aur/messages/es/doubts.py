"""Doubts about what a statement means, with the answer to its other reading."""

MESSAGES = {
    "read": "se ha leído {statement}.",
    "other_text": "{cause} La otra lectura se escribe {typed}. y da: {answer}.",
    "other_variables": "{cause} Si escribes antes {typed}. la respuesta es: {answer}.",
    "only_variables": "{cause} Para cambiarlo, escribe antes {typed}.",
    "unify": "unifican, con {unifier}",
    "do_not": "no unifican, porque {reason}",
    # Causes
    "constants": "{names} se {names:ha/han} leído como {names:constante/constantes}, no como "
    "{names:variable/variables}.",
    "variables": "{names} se {names:ha/han} leído como {names:variable/variables}, no como "
    "{names:constante/constantes}.",
    "twins": "{names} se han leído como variables distintas.",
    "dollar": "se ha quitado un $, como si fuera de LaTeX.",
    "ring": "en S1 ∘ S2 actúa primero S2, como al componer funciones; hay textos que lo hacen al revés.",
    "bullet": "el «{sign}» inicial se ha leído como parte del término, y no como una viñeta.",
    "singleton": "el conjunto tiene un solo elemento; los elementos se separan con comas.",
    "substitution": "se ha leído como un conjunto de términos. Si es una sustitución, se usa con aplicar, componer o "
    "comprobar.",
    "tuples": "se ha leído como un conjunto de tuplas que deben ser iguales, y no como un sistema.",
    "stray_member": "{stray} se {stray:ha/han} leído como parte del conjunto, y no como una palabra o el número de la "
    "fila.",
    "named_terms": "se ha leído como un sistema de ecuaciones, aunque puede que {names} solo nombren los términos.",
    "two_lines": "este enunciado y el anterior se han leído como dos problemas, aunque puede que {names} solo nombren "
    "los términos.",
    "label": "{name} se ha leído como una constante. Si solo nombra el término, iguala ese término al otro, sin los "
    "nombres.",
    "multiequation": "las llaves se han leído como un término; una multiecuación se lee tras "
    "algoritmo(multiecuaciones).",
    "loose_multiequation": "se ha leído como un par de términos; una multiecuación se escribe {{x, y}} = (s, t).",
    "braces": "las llaves se han leído como un solo término, y no como un conjunto con nombre.",
    "quoted": "lo que va entre comillas se ha leído como texto, y no como un término.",
    "punctuation": "la respuesta depende de «{sign}», que se ha leído como un funtor, y no como un rótulo o un "
    "separador.",
}
