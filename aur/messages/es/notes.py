"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} se ha tomado como el nombre del conjunto, no como un término.",
    "negated": "\\= pregunta lo contrario que =: es cierto cuando los términos no unifican.",
    "variable_and_functor": "se usa como variable y como funtor: {names}. Un funtor nunca se sustituye.",
    "arithmetic": "{term} es un término, no una cuenta: la unificación no evalúa la aritmética.",
    "rename_apart": "los dos lados comparten {names}. Con las variables de un lado renombradas sí unificarían.",
    "self_binding": "se liga a un término que la contiene: {names}. Vale como sustitución, nunca en un unificador.",
    "renamed": "las cláusulas comparten {names}; se han renombrado las variables de la segunda.",
    "more_pairs": "solo se han probado los primeros {count} pares de literales; limite(N). prueba más.",
}
