"""The check of a working, and why a result may be left unread."""

MESSAGES = {
    # Asking for the lines
    "start": "Escribe o pega tus pasos, uno por línea, y el resultado. Termina con una línea vacía o con fin.",
    "go_on": "Puedes seguir escribiendo. Termina con una línea vacía o con fin.",
    "no_hints": "Aquí no hay pistas: escribe lo que tengas, y termina con fin.",
    "end": "fin",
    # Each line
    "line_right": "bien",
    "line_wrong": "MAL",
    "line_follows": "sigue",
    "line_unread": "?",
    "line_prose": "",
    "named": "Error: {name}.",
    "first_mistake": "El primer error está en la línea {number}.",
    "follows": "«sigue» quiere decir que la línea está bien si se parte de ese error.",
    "unchecked": "Las líneas sin marca no se han comprobado.",
    "right_anyway": "Aun así, el resultado es correcto.",
    # A result that is not judged
    "unread": "-----> Sin corregir",
    "why_unread": "No se puede corregir el resultado: {problem}",
    "no_result": "no se ve cuál es el resultado; ponlo en la última línea, después de «Resultado:»",
    "unfinished": "los pasos no llegan a un resultado final",
    "hedged": "el resultado se da con dudas, o junto a otro",
    "contradicted": "la respuesta dice dos cosas que se contradicen",
    "other_notation": "sería correcto en la notación {other}, pero la que se usa es {current}",
    "is_constant": "aquí «{name}» es una constante, aunque parece querer ser una variable",
    "empty_or_none": "{sign} es la cláusula vacía; para decir que no se obtiene nada, escribe no",
    "two_parents": "cada paso resuelve dos cláusulas; escribe también los pasos intermedios",
    "stray_sign": "no se entiende el signo {sign} dentro de un término",
    "nothing_written": "no has escrito nada",
    "as_multiequations": "el resultado está en multiecuaciones; escribe también la sustitución",
    "conditional": "el resultado se da con una condición",
}
