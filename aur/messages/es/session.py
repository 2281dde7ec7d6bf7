"""The banner, the prompt's surroundings, and what the session says about itself."""

MESSAGES = {
    "banner": "ALGORITMO DE UNIFICACION PASO A PASO",
    "help_problem": "Term1 = Term2.  -> Unificación paso a paso",
    "help_end": "fin.            -> Fin del programa",
    "help_help": "ayuda.          -> Esta ayuda",
    "working": "Trabajando (Ctrl-C interrumpe)...",
    "interrupted": "Interrumpido.",
    "setting": "{name}: {value}",
    "choices": "Valores: {choices}",
    "replace": "{name} ya existe. ¿Reemplazarlo? (s/n) ",
    "not_replaced": "{name} se queda como estaba.",
    "exported": "Escrito {name}",
    "cannot_save": "nota: no se puede escribir en {folder}; el historial y el progreso no se guardarán.",
    "enter_again": "Intro lo envía tal cual",
    # Pausing
    "keys": "[Intro] siguiente  [a] atrás  [f] al final  [q] salir",
    "pick": "Elige el paso (Intro toma el 1):",
    "pick_keys": "[1-{count}] elegir  ",
    # The course texts
    "example": "Ejemplo {number}",
    "exercise": "Ejercicio {number}",
    "text_robinson": "1. Algoritmo de Robinson",
    "text_conjuntos": "2. Conjuntos de expresiones (V. Kountouriotis)",
    "text_sustituciones": "3. Sustituciones y resolventes (M.-P. Gleizes)",
    "text_reglas": "4. Reglas de Martelli y Montanari (A. Martelli)",
    "text_multiecuaciones": "5. Multiecuaciones, contadores y multitérminos (ChuChen)",
    # The tally
    "tally": "Recuento: {right} de {total} correctas",
    "tally_row": "{name}: {count}",
    "not_substitution": "no es una sustitución",
    "not_unifiable": "da un unificador donde no lo hay",
    "is_unifiable": "dice que no unifican, y sí unifican",
    "not_composed": "sin componer",
    "not_unifier": "no unifica",
    "extra_variables": "con variables de más",
    "not_most_general": "no es el más general",
}
