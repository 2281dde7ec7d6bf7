"""The evidence for a verdict, and the heading of generated problems."""

MESSAGES = {
    "problem": "Problema:  {problem}",
    "answer": "Respuesta: {answer}",
    "no": "no unifican",
    "right": "-----> Correcto",
    "wrong": "-----> Incorrecto: {why}",
    "binds_twice": "Liga {term} dos veces, y una sustitución da un solo valor a cada variable.",
    "binds_non_variable": "Liga {term}, que no es una variable. Solo se sustituyen las variables.",
    "other_notation": "Parece escrita como {other}, y la notación actual es {current}. Para cambiarla: "
    "notacion('{other}').",
    "no_unifier": "No hay unificador: {reason}.",
    "has_unifier": "Sí hay unificador:",
    "has_triangular": "Sí hay unificador. En forma triangular:",
    "applied": "Al aplicarla, toda a la vez:",
    "becomes": "{term}  da  {instance}",
    "differ": "No quedan iguales: donde uno tiene {left}, el otro tiene {right}.",
    "composed": "Aplicada varias veces sí valdría. Falta componer sus ligaduras:",
    "arithmetic": "Solo coinciden haciendo la cuenta, y la unificación no evalúa nada.",
    "extra": "Unifica, pero usa variables que no son del problema: {variables}. Sin ellas:",
    "too_specific": "Unifica, pero fija más de lo necesario: es {mgu} seguida de {rest}, y de ella no se puede "
    "volver a {mgu}.",
    "unifies": "Es un unificador de máxima generalidad. La instancia común:",
    "solves": "Es un unificador de máxima generalidad de todas las ecuaciones.",
    "anonymous": "cada _ del problema es una variable distinta; en la respuesta se llaman _1, _2...",
    "batch": "% Problemas de nivel {level}: {count}",
}
