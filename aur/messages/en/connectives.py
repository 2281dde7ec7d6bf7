"""The words of a formula, written as in answers.py. The words of every language are always understood."""

MESSAGES = {
    # Connectives and quantifiers
    "not": "not/neg",
    "and": "and",
    "or": "or",
    "implies": "implies",
    "iff": "iff",
    "forall": "forall/all, for all/every",
    "exists": "exists/exist, there exists",
    "such_that": "such that",
    "true": "true",
    "false": "false",
    # Before a conclusion. The second kind needs a colon
    "entails": "therefore/hence/thus/entails",
    "conclusion": "conclusion/goal/prove/query, to prove, then",
    # After a conclusion, and before its premises
    "follows": "follows/follow logically? from, is? a logical? consequence of",
    # Above a list, or beside a formula of it
    "premise": "premise/premises/hypothesis/hypotheses/assumption",
    # Single words of a question around some formulas
    "asks_satisfiable": "satisfiable/unsatisfiable, consistent/inconsistent/contradictory/contradiction",
    "asks_valid": "valid/invalid/tautology/theorem",
    "closing": "not/holds/hold",
    "or_not": "or not",
    "around": "is/are/the/this/a/an/following/of/that/whether/if/does, set/formula/formulas/clauses/argument, "
    "prove/show/check/decide/determine, by/using/resolution/logically",
    # A line of words that has one of these heads an argument
    "heading": "argument/resolution",
    # Around a unification problem. Any word that starts with one of the stems is its verb. The words of the other
    # course texts' languages are here too
    "unify_stems": "unifi/unify/mgu, ενοποι",
    "before_terms": "the/of/for/following/terms/atoms/literals/expressions/set/pair/between, "
    "le/les/des/termes/suivants, di/termini, von/die/terme, os/termos",
    "to_be": "do/does/are/is/can/be, sont/ils, sind, sono, são",
    "given": "let/given/compute, soit/soient",
}
