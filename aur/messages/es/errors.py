"""What went wrong with a statement, a file or an option."""

MESSAGES = {
    "note": "nota",
    # Characters and tokens
    "character": "no se entiende el carácter «{character}» ({name}); si es parte de un nombre, ponlo entre "
    "comillas simples",
    "open_quote": "falta cerrar la comilla {quote} que se abre aquí",
    "open_comment": "falta el */ que cierra este comentario",
    "escape": "«{escape}» no vale entre comillas; una barra invertida se escribe \\\\",
    "number": "«{number}» no es un número válido",
    # Brackets
    "open_bracket": "falta el «{wanted}» que cierra este «{opener}»",
    "extra_bracket": "sobra este «{found}»: no hay ningún «{partner}» que cerrar",
    "wrong_bracket": "se esperaba «{wanted}» para cerrar «{opener}», y hay «{found}»",
    "empty_parentheses": "se esperaba un término entre los paréntesis",
    "list_tail": "en una lista, tras «|» va un solo término: [a, b|Resto]",
    # Terms
    "expected_term": "se esperaba un término antes de «{found}»",
    "expected_term_at_end": "se esperaba un término aquí",
    "after_end": "se esperaba un solo enunciado, y después del punto sigue «{found}»",
    "missing_left": "falta el lado izquierdo: se esperaba un término antes de «{sign}»",
    "missing_right": "falta el lado derecho: se esperaba un término después de «{sign}»",
    "missing_comma": "se esperaba una coma, un operador o el cierre del paréntesis antes de «{found}»",
    "missing_operator": "se esperaba «=», una coma o un operador antes de «{found}»",
    "unknown_operator": "«{found}» no es un operador; si son dos signos, sepáralos con un espacio",
    "priority": "«{first}» y «{second}» no pueden ir seguidos sin paréntesis",
    # Statements
    "too_long": "el enunciado pasa del límite de {limit} MB y no se lee",
    "lone_term": "un término solo no es un problema: escribe dos, como en p(X) = p(a). Las órdenes están en ayuda.",
    "fact": "{term} es un término solo (en Prolog, un hecho), y un problema necesita dos: {term} = otro término. "
    "Para consultarlo, carga un programa (mira ayuda(programa)) y escribe ?- delante",
    "rule": "esto es una regla de Prolog, no un problema. Para unificar su cabeza con un objetivo: {head} = objetivo. "
    "Como cláusula va entre paréntesis: resolvente((H :- B1, B2), C). Para ejecutarla: ayuda(programa).",
    "lone_clause": "esto es una cláusula, no un problema. Para resolverla con otra: resolvente(C1, C2). Para refutar "
    "varias: refutar(C1, C2, C3).",
    "is": "«is» evalúa una cuenta, y la unificación no evalúa nada. Para unificar los dos lados: {equation}.",
    "s_expression": "esto parece una expresión de Lisp. Aquí el funtor va delante y los argumentos, entre comas: "
    "{form}.",
    "constant_in_multiequation": "el lado izquierdo de una multiecuación lleva solo variables, y {term} se ha leído "
    "como constante. Si es una variable, escribe antes variables(logica).",
    "wide_multiterm": "un multitérmino solo se lee hasta {width} caracteres; escribe los términos de los que sale",
    "mixed": "se mezclan ecuaciones y términos sueltos; un sistema lleva «=» en cada parte, y un conjunto en ninguna",
    "connective": "no está claro cuáles son los lados: pon entre paréntesis los términos con «{sign}», o separa las "
    "ecuaciones con comas",
    "comparison": "«{sign}» no unifica; para unificar los dos lados: {equation}.",
    "two_statements": "se esperaba una coma, un punto o un operador aquí",
    "several_problems": "parecen varios problemas seguidos; termina cada uno con un punto",
    "named_substitution": "esto es una sustitución con nombre, y aur no guarda nombres. Escríbela dentro de aplicar, "
    "componer o comprobar",
    "prose": "esto parece texto, no un problema; ayuda. dice qué se puede escribir. Si es un título, empieza "
    "la línea con %; si son términos, únelos con «=»",
    "prose_or_command": "si esto es un título, empieza la línea con %; si es una orden, se escribe {command}",
    "out_of_memory": "no hay memoria para terminar este enunciado",
    "internal": "error interno de aur ({detail}). No es culpa tuya; el resto sigue funcionando",
    # Substitutions
    "not_substitution": "se esperaba una sustitución, como {{{example}}}",
    "other_notation": "esta sustitución está escrita como {other}, y la notación actual es {current}; para cambiarla: "
    "notacion('{other}'). (o --notation)",
    "binds_non_variable": "una sustitución solo liga variables, y {term} no lo es",
    "binds_twice": "la sustitución liga {variable} dos veces",
    "many_substitutions": "se componen como mucho {most} sustituciones a la vez",
    # Commands
    "unknown_command": "«{name}» no es una orden ni un problema. ¿Querías decir {nearest}?",
    "usage": "se escribe así: {usage}",
    "value": "«{value}» no vale aquí; se puede elegir entre: {choices}",
    "whole_number": "se esperaba un número entero entre {low} y {high}, y hay «{value}»",
    "not_variable": "se esperaba una variable, y {term} no lo es",
    "variable_in_multiterm": "un multitérmino se forma con términos que no son variables, y {term} lo es",
    "rule_in_arguments": "no se sabe dónde acaba la regla; ponla entre paréntesis, (H :- B1, B2), o escribe una "
    "cláusula en cada línea",
    "convention": "«{value}» no vale aquí; se puede elegir prolog, logica, o los nombres que son variables: x, y, T "
    "(una sola palabra, entre corchetes)",
    "no_such_entry": "no existe «{name}»; ejercicios. da la lista",
    "no_such_row": "{name} tiene apartados del 1 al {count}",
    "choice": "en el paso {step} solo se puede elegir entre: {options}",
    "no_choice": "en el paso {step} no hay nada que elegir; la lista es demasiado larga",
    # Files
    "no_file": "no existe el fichero",
    "no_file_but_problem": 'no existe el fichero. Para resolver un problema desde aquí: aur -e "{text}"',
    "folder": "es una carpeta, no un fichero",
    "unreadable": "no se puede leer ({detail})",
    "unwritable": "no se puede escribir {name} ({detail})",
    "pdf": "es un PDF; copia los problemas a un fichero de texto",
    "binary": "no es un fichero de texto; guárdalo como texto sin formato",
    "in_file": "{name}: {problem}",
    "load_cycle": "{name} ya se está cargando: un fichero no puede cargarse a sí mismo",
    "load_depth": "hay {most} ficheros cargándose unos a otros, que es el máximo",
    "safe": "con --safe, los enunciados no leen ni escriben ficheros",
    "not_allowed": "no has dado permiso, y {name} no se ha tocado",
    "unreadable_data": "no se puede leer {name} ({detail})",
    "output_is_input": "se reemplazaría {name}, que es uno de los ficheros que se leen; elige otro destino",
    "not_own_file": "{name} ya existe, y no lo escribió aur o ha cambiado desde entonces; muévelo o elige otra carpeta",
    "no_output": "la salida estándar está cerrada",
    "exists": "{name} ya existe y no se ha tocado; para reemplazarlo: {command}('{name}', sobrescribir).",
    "extension": "no se sabe qué formato darle a {name}; usa .tex, .md, .html, .txt o .json",
    "nothing_to_export": "todavía no hay nada que exportar",
    # Options
    "option": "opción desconocida o incompleta: {option}. Las opciones están en aur --help",
    "option_value": "{option}: {problem}",
    "worksheet_json": "--worksheet no se puede usar con --format json",
    "set_separator": "los elementos de un conjunto se separan con comas, no con «{sign}»",
    "negated": "aquí hace falta un problema con «=», no con «\\=»",
    "unknown_sign": "«{found}» no es un operador",
    "letter_or": "se esperaba una coma o un operador antes de «v»; el «o» lógico se escribe ∨ o ;",
    "logic_constant": "{term} se ha leído como constante. Si es una variable, escribe antes variables(logica).",
    "no_folder": "no se puede escribir {name}: no existe su carpeta",
    "formula": "esto es una fórmula, no un problema de unificación. Escríbela dentro de demostrar( ), clausulas( ) o "
    "refutar( ). Un argumento va entero en una: demostrar(P1, P2 ⊨ C).",
}
