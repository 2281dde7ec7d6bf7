"""Doubts about what a statement means, with the answer to its other reading."""

MESSAGES = {
    "read": "read as {statement}.",
    "other_text": "{cause} The other reading is typed {typed}. and gives: {answer}.",
    "other_variables": "{cause} If you first write {typed}. the answer is: {answer}.",
    "only_variables": "{cause} To change that, first write {typed}.",
    "unify": "they unify, with {unifier}",
    "do_not": "they do not unify, because {reason}",
    # Causes
    "constants": "{names} {names:was read as a constant/were read as constants}, not as {names:a variable/variables}.",
    "variables": "{names} {names:was read as a variable/were read as variables}, not as {names:a constant/constants}.",
    "twins": "{names} were read as different variables.",
    "dollar": "a $ was dropped, as if it were LaTeX.",
    "ring": "in S1 ∘ S2, S2 acts first, as with functions; some texts have it the other way round.",
    "bullet": "the leading ‘{sign}’ was read as part of the term, not as a bullet.",
    "singleton": "the set has just one element; elements are separated by commas.",
    "substitution": "read as a set of terms. If it is a substitution, use it with apply, compose or check.",
    "tuples": "read as a set of tuples that must all be equal, not as a system.",
    "stray_member": "{stray} {stray:was/were} read as part of the set, not as a word or the number of the row.",
    "named_terms": "read as a system of equations, though {names} may only name the terms.",
    "two_lines": "this statement and the one before were read as two problems, though {names} may only name the terms.",
    "label": "{name} was read as a constant. If it only names the term, equate that term to the other one, without "
    "the names.",
    "multiequation": "the braces were read as a term; a multiequation is read after algorithm(multieq).",
    "loose_multiequation": "read as a pair of terms; a multiequation is written {{x, y}} = (s, t).",
    "braces": "the braces were read as one term, not as a named set.",
    "quoted": "what is in quotes was read as text, not as a term.",
    "punctuation": "the answer turns on ‘{sign}’, which was read as a functor, not as a label or a separator.",
}
