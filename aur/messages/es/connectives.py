"""The words of a formula, written as in answers.py. The words of every language are always understood."""

MESSAGES = {
    # Connectives and quantifiers
    "not": "no",
    "and": "y",
    "or": "o/v",
    "implies": "implica",
    "iff": "sii/ssi",
    "forall": "para todo/toda, paratodo",
    "exists": "existe, existe un/una",
    "such_that": "tal/tales que",
    "true": "verdadero/cierto",
    "false": "falso",
    # Before a conclusion. The second kind needs a colon, unless it starts its line
    "entails": "luego/ergo, por lo? tanto, por consiguiente",
    "conclusion": "conclusion/objetivo/meta/tesis/demostrar/demuestra/demuestre/probar/consulta, entonces, asi que",
    # After a conclusion, and before its premises
    "follows": "no? es? consecuencia logica? de/del, se deduce/sigue de/del",
    # Above a list, or beside a formula of it
    "premise": "premisa/premisas/prem/hipotesis/hip",
    # Single words of a question around some formulas
    "asks_satisfiable": "satisfacible/satisfactible/satisfacibles, insatisfacible/insatisfactible/insatisfacibles, "
    "consistente/inconsistente/consistentes/inconsistentes, contradictorio/contradictoria/contradiccion",
    "asks_valid": "valido/valida/invalido/invalida/tautologia/teorema",
    "closing": "no",
    "or_not": "o no",
    "around": "es/son/el/la/las/un/una/este/esta/siguiente/siguientes/de/que/si/se/cumple, "
    "conjunto/formula/formulas/clausulas/argumento/razonamiento, "
    "demuestra/demostrar/demuestre/demostrad/prueba/probar/pruebe, "
    "comprueba/comprobar/decide/decidir/determina/determinar, por/mediante/usando/resolucion/logicamente",
    # A line of words that has one of these heads an argument
    "heading": "argumento/razonamiento/resolucion/demuestra/demuestre/demostrad",
    # Around a unification problem. Any word that starts with one of the stems is its verb
    "unify_stems": "unifi/umg/upg",
    "before_terms": "el/la/los/las/de/del/si/siguiente/siguientes/terminos/atomos/literales/expresiones/conjunto/"
    "sistema/pareja/entre/para/mas/general/maxima/generalidad",
    "to_be": "son/es",
    "given": "sea/sean/dados/dadas/calcula/calcular",
}
