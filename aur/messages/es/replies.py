"""Whole replies to the questions of practice, written as in answers.py. Here spaces do not count either."""

MESSAGES = {
    # Orders
    "hint": "pista, no lo? se, ni idea",
    "lost": "no lo? sé/entiendo, no se como/cual/hacerlo",
    "steps": "pasos/guiado",
    "solution": "solucion, me rindo, me doy por vencido/vencida",
    "skip": "saltar/salta",
    "help": "ayuda",
    "end": "fin/salir",
    "command": "aprender/practica/progres/modo/comprobar/revisar/ejercicio/algorit",
    # Yes and no, and what may stand for them in each question
    "yes": "si/s/cierto/sip/claro/verdadero",
    "no": "no/n/falso/nop",
    "equal_yes": "ya? son? iguales, ya esta, no son? distintos/distintas/diferentes",
    "equal_no": "son? distintos/distintas/diferentes, no ya? son? iguales",
    "variable_yes": "hay una? variable?, variable y termino .ok?",
    "variable_no": "ninguno/ninguna, no hay una? variable?",
    "shared_yes": "si? comparten variables?",
    "shared_no": "no comparten variables?",
    "occurs_yes": "si? aparece, hay, hay occur check .ok?",
    "occurs_no": "no aparece, no hay, no hay occur check .ok?",
    # That there is nothing to give
    "none": "no, ningun/ninguna/ninguno mas/otra/otro?, no hay/tiene/existe/queda ningun/ninguna/ninguno "
    "mas/otra/otro?, no hay/tiene/existe/quedan mas?",
    "bare_no": "no/falso",
    "unclear_no": "no hay?",
    "empty": "vacia, no queda nada, no queda ningun literal",
    "identity": "sustitucion? vacia/identidad, vacio, no hace falta",
    "finished": "unifican/resuelto/listo",
    "solved": "resuelto, forma? resuelta, no/ninguna/ninguno",
    "unchanged": "queda? igual, no cambia",
    "no_goal": "vacio/vacia/exito/nada/ninguno, ya? no queda/quedan/hay nada/ninguno/objetivos, ya? no queda/hay? "
    "ningun objetivo, objetivo/clausula vacio/vacia",
    # Choosing by number
    "ordinals": "primera/primer, segunda/segundo, tercera/tercer, cuarta/cuarto, quinta/quinto, sexta/sexto, "
    "septima/septimo, octava/octavo, novena/noveno, decima/decimo",
    "before_a_number": "la/clausula/regla/ecuacion/en/con/y",
    "clause_letter": "c",
    "rule_a": "a/orientar/orientacion/intercambio/intercambiar",
    "rule_b": "b/borrar/borrado/trivial",
    "rule_c": "c/reducir/descomponer/descomposicion, reduccion, reduccion de terminos",
    "rule_d": "d/eliminar/eliminacion, eliminacion de variable",
    "clash": "choque",
    "no_bindings": "cierto",
    "inconsistent": "inconsistentes",
    "empty_clause": "la? clausula vacia",
    "satisfiable": "es? satisfacible/satisfactible/invalido, no se puede/sigue, no es? valido",
    "fails": "fallo/falla",
    "denied_conclusion": "negacion/contrario/opuesto de la conclusion, "
    "conclusion negada, negar/niego/negamos/niega la conclusion",
    "about_pruning": "el/la/los/las/un/una/y/e/de/del/que/se/en/con/su/sus/son/es/corte/poda/podan/corta/cortan/"
    "elimina/eliminan/quita/quitan/pierde/pierden/desaparece/desaparecen/rama/nodo/respuesta/solución/empieza/empiezan",
    "gone": "podada/podadas/podado/podados/perdida/perdidas/eliminada/eliminadas/cortada/cortadas/fuera",
    "counted": "ramas/nodos/respuestas/soluciones",
    "but_not": "no/ni/menos/excepto/salvo",
    "or_else": "o/u",
    "nothing_pruned": "nada/ningún/ninguna/ninguno/sin",
    "what_stays": "queda/quedan/mantiene/mantienen/conserva/conservan/deja/sobrevive/sobreviven",
    "before_a_clause": "cláusula/cláusulas/regla/reglas",
    "end_of_program": "fin/salir",
    "undo": "deshacer/deshaz",
    "remove_clause": "borrar/borra cláusula?",
    "listing": "listado/listar",
    "end_of_working": "fin",
    "copula": "es/sera",
    # Words of a written answer that count only in an exercise on formulas
    "valid": "valido/valida/demostrado/demostrada/probado/probada/tautologia, se sigue/deduce/infiere, consecuencia "
    "logica?, razonamiento/argumento es? correcto",
    "invalid": "invalido/invalida/contramodelo/contraejemplo, razonamiento/argumento es? incorrecto, "
    "razonamiento/argumento no es correcto, no se puede demostrar/probar/deducir/concluir",
    "depends": "depende/dependen de/del/solo",
    # Replies between two screens of a lesson
    "go_on": "sigue/seguir/siguiente/continuar/vale/ok/si/s/intro",
    "go_back": "atras/volver/anterior",
    "knows_it": "ya me? lo/la se, me lo/la se, lo se, examen/prueba",
}
