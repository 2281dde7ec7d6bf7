"""The working of the operations."""

MESSAGES = {
    # discordancia, aparece
    "compare": "Se leen a la vez, de izquierda a derecha:",
    "no_disagreement": "Son iguales: no hay discordancia.",
    "at_root": "Difieren ya en el primer símbolo.",
    "at_path": "La primera diferencia está en la posición {path} (el argumento de cada nivel).",
    "pair": "Par de discordancia {result}",
    "set": "Conjunto de discordancia {result}",
    "variables_of": "Las variables de {term} son {variables}.",
    "occurs": "Sí: {variable} aparece en el término.",
    "absent": "No: {variable} no aparece en el término.",
    # parte_comun, multitermino
    "overlay": "Se superponen los términos desde la raíz, hasta donde alguno tiene una variable:",
    "common_part": "Parte común {result}",
    "frontier": "Frontera, con una multiecuación por cada variable de la parte común:",
    "compact": "Compactada:",
    "merging": "Se funden los términos uno a uno; cada argumento es un par (variables, resto):",
    "adding": "Con {term}:",
    "multiterm": "Multitérmino: {result}",
    # aplicar
    "at_once": "Se sustituye todo a la vez; lo que entra no se vuelve a sustituir:",
    "untouched": "La sustitución no liga ninguna variable del término.",
    "replace": "{variable} por {term}",
    # componer
    "update": "Se aplica {second} a los términos de {first}",
    "becomes": "{before} da {after}",
    "append": "Se añaden los pares de {second}",
    "delete": "Se borran los pares que sobran",
    "nothing_to_delete": "No sobra ningún par",
    "trivial": "{pair}, porque liga una variable consigo misma",
    "shadowed": "{pair}, porque {first} ya liga {variable}",
    "order": "Actúa primero {first} y después {second}; otros textos lo escriben {ring}.",
    # mas_general
    "seek": "Se busca {name} tal que {goal}. Variable a variable, tiene que convertir:",
    "must_turn": "para {variable}: {general} en {specific}",
    "impossible": "No existe: {reason}.",
    "cannot_turn": "ninguna sustitución convierte {general} en {specific}",
    "two_values": "{variable} tendría que convertirse a la vez en {one} y en {other}",
    "more_general": "-----> {first} es más general que {second}",
    "not_more_general": "-----> {first} no es más general que {second}",
    # resolvente
    "renamed": "Las cláusulas comparten variables. Se renombran las de {clause} con {binding}:",
    "complementary": "Par {number}: {left} y {right}",
    "pair_fails": "No unifican: {reason}",
    "resolvent": "Resolvente: {clause}",
    "empty_clause": "{clause} (la cláusula vacía)",
    "resolvents": "Resolventes ({count}):",
    "no_resolvent": "No hay resolvente: ningún par unifica.",
    "no_pair": "No hay resolvente: ningún predicado aparece afirmado en una cláusula y negado en la otra.",
    "resolvents_so_far": "Se ha parado tras {tried} pares de literales, y puede haber más. Resolventes hasta ahí "
    "({count}):",
    "none_so_far": "Se ha parado tras {tried} pares de literales sin hallar un resolvente; puede haberlo en los que "
    "quedan.",
    # comparar
    "column_algorithm": "Algoritmo",
    "column_outcome": "Resultado",
    "column_steps": "Pasos",
    "column_unifier": "Unificador",
    "status_unifiable": "unifican",
    "status_clash": "choque",
    "status_occurs": "occur check",
    "is_cyclic": "{unifier} (cíclico)",
    "is_triangular": "{unifier} (triangular)",
    "same_unifier": "Todos dan el mismo unificador.",
    "renaming": "Los unificadores solo difieren en un renombramiento de variables.",
    "none_unifies": "Ninguno encuentra unificador.",
    "only_prolog": "No hay unificador. Prolog responde que sí porque no hace el occur check.",
    "two_reasons": "Hay a la vez un choque y un ciclo; cada algoritmo da el que encuentra antes.",
    # coste
    "doubling": "En este problema cada variable vale el doble que la anterior. Con n = 2:",
    "sizes": "Tamaño en símbolos del problema, de los dos términos finales de Robinson y del sistema triangular T de "
    "Martelli y Montanari (M-M):",
    "column_n": "n",
    "column_problem": "Problema",
    "column_robinson": "Robinson",
    "column_triangular": "M-M",
    "moral": "Robinson sustituye, y sus términos se duplican con cada n. Martelli y Montanari dejan las variables sin "
    "sustituir, y T crece como el problema.",
}
