"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} was taken as the name of the set, not as a term.",
    "negated": "\\= asks the opposite of =: it is true when the terms do not unify.",
    "variable_and_functor": "used both as a variable and as a functor: {names}. A functor is never substituted.",
    "arithmetic": "{term} is a term, not a calculation: unification does not evaluate arithmetic.",
    "rename_apart": "the two sides share {names}. With one side's variables renamed, they would unify.",
    "self_binding": "bound to a term that contains it: {names}. That is a substitution, but never a unifier's binding.",
    "renamed": "the clauses share {names}; the variables of the second were renamed.",
    "more_pairs": "only the first {count} pairs of literals were tried; limit(N). tries more.",
}
