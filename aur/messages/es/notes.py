"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} se ha tomado como el nombre del conjunto, no como un término.",
    "negated": "\\= pregunta lo contrario que =: es cierto cuando los términos no unifican.",
    "logic_variables": "se ha leído como constante: {names}. Si son variables, escribe antes variables(logica).",
    "prolog_variables": "se ha leído como constante: {names}. Si son variables, escribe antes variables(prolog).",
    "variable_and_functor": "se usa como variable y como funtor: {names}. Un funtor nunca se sustituye.",
    "arithmetic": "{term} es un término, no una cuenta: la unificación no evalúa la aritmética.",
    "rename_apart": "los dos lados comparten {names}. Con las variables de un lado renombradas sí unificarían.",
    "self_binding": "se liga a un término que la contiene: {names}. Vale como sustitución, nunca en un unificador.",
    "renamed": "las cláusulas comparten {names}; se han renombrado las variables de la segunda.",
    "more_pairs": "solo se han probado los primeros {count} pares de literales; limite(N). prueba más.",
    "singleton": "el conjunto tiene un solo elemento; los elementos se separan con comas.",
    "substitution": "se ha leído como un conjunto de términos con «/». Una sustitución se usa con aplicar o comprobar.",
    "tuples": "se ha leído como un conjunto de tuplas que deben ser iguales. Un sistema se escribe s = t, u = v.",
    "row_number": "{number} se ha leído como un término más. Si es el número de la fila, quítalo.",
    "named_terms": "se ha leído como dos ecuaciones. Si {first} y {second} solo nombran los términos, iguala un "
    "término al otro.",
    "braces": "las llaves se han leído como un solo término. Un conjunto con nombre lleva dos o más elementos "
    "entre comas.",
    "quoted": "lo que va entre comillas es texto, no un término. Para unificar los términos, quítalas.",
    "stray_sign": "{sign} se ha leído como un operador, parte del término. Si es una viñeta, un rótulo o un "
    "separador, quítalo.",
    "not_logic": "se ha leído como constante: {names}. El índice de una variable es un número: x1, x_1 o x₁.",
}
