"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} was taken as the name of the set, not as a term.",
    "negated": "\\= asks the opposite of =: it is true when the terms do not unify.",
    "logic_variables": "read as constants: {names}. If they are variables, first write variables(logic).",
    "prolog_variables": "read as constants: {names}. If they are variables, first write variables(prolog).",
    "variable_and_functor": "used both as a variable and as a functor: {names}. A functor is never substituted.",
    "arithmetic": "{term} is a term, not a calculation: unification does not evaluate arithmetic.",
    "rename_apart": "the two sides share {names}. With one side's variables renamed, they would unify.",
    "self_binding": "bound to a term that contains it: {names}. That is a substitution, but never a unifier's binding.",
    "renamed": "the clauses share {names}; the variables of the second were renamed.",
    "more_pairs": "only the first {count} pairs of literals were tried; limit(N). tries more.",
    "singleton": "the set has just one element; elements are separated by commas.",
    "substitution": "read as a set of terms with ‘/’. A substitution is used with apply or check.",
    "tuples": "read as a set of tuples that must all be equal. A system is written s = t, u = v.",
    "row_number": "{number} was read as one more term. If it numbers the row, remove it.",
    "named_terms": "read as two equations. If {first} and {second} only name the terms, equate one term to the other.",
    "braces": "the braces were read as one term. A named set has two or more elements between commas.",
    "quoted": "what is in quotes is text, not a term. To unify the terms, remove them.",
    "stray_sign": "{sign} was read as an operator, part of the term. If it is a bullet, a label or a separator, "
    "remove it.",
    "not_logic": "read as constants: {names}. A variable's index is a number: x1, x_1 or x₁.",
}
