"""Notes on answers that are correct and may surprise."""

MESSAGES = {
    "named_set": "{name} was taken as the name of the set, not as a term.",
    "negated": "\\= asks the opposite of =: it is true when the terms do not unify.",
    "variable_and_functor": "{names} {names:is/are} used both as a variable and as a functor. A functor is never "
    "substituted.",
    "arithmetic": "{term} is a term, not a calculation: unification does not evaluate arithmetic.",
    "rename_apart": "the two sides share {names}. With one side's variables renamed, they would unify.",
    "self_binding": "{names} {names:is/are} bound to a term that contains {names:it/them}. That is a substitution, "
    "but never a unifier's binding.",
    "renamed": "the clauses share {names}; the variables of the second were renamed.",
    "more_pairs": "only {count} {count:pair/pairs} of literals {count:was/were} tried; limit(N). tries more.",
}
