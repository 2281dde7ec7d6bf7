"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} se ha tomado como el nombre del conjunto, no como un término.",
    "negated": "\\= pregunta lo contrario que =: es cierto cuando los términos no unifican.",
    "variable_and_functor": "{names} se {names:usa/usan} como variable y como funtor. Un funtor nunca se sustituye.",
    "arithmetic": "{term} es un término, no una cuenta: la unificación no evalúa la aritmética.",
    "rename_apart": "los dos lados comparten {names}. Con las variables de un lado renombradas sí unificarían.",
    "self_binding": "{names} se {names:liga/ligan} a un término que {names:la/las} contiene. Vale como sustitución, "
    "nunca en un unificador.",
    "renamed": "las cláusulas comparten {names}; se han renombrado las variables de la segunda.",
    "more_pairs": "solo se {count:ha/han} probado {count} {count:par/pares} de literales; limite(N). prueba más.",
}
