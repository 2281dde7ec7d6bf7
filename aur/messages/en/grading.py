"""The evidence for a verdict, and the heading of generated problems."""

MESSAGES = {
    "problem": "Problem: {problem}",
    "answer": "Answer:  {answer}",
    "no": "they do not unify",
    "right": "-----> Correct",
    "wrong": "-----> Incorrect: {why}",
    "binds_twice": "It binds {term} twice, and a substitution gives each variable one value.",
    "binds_non_variable": "It binds {term}, which is not a variable. Only variables are replaced.",
    "other_notation": "It looks written as {other}, and the notation in use is {current}. To change it: "
    "notation('{other}').",
    "no_unifier": "There is no unifier: {reason}.",
    "has_unifier": "There is a unifier:",
    "has_triangular": "There is a unifier. In triangular form:",
    "applied": "Applied all at once:",
    "becomes": "{term}  gives  {instance}",
    "differ": "They are not equal: where one has {left}, the other has {right}.",
    "composed": "Applied several times it would do. Its bindings need composing:",
    "arithmetic": "They only agree if you do the arithmetic, and unification evaluates nothing.",
    "extra": "It unifies, but uses variables that are not in the problem: {variables}. Without them:",
    "too_specific": "It unifies, but fixes more than it must: it is {mgu} followed by {rest}, and there is no way "
    "back from it to {mgu}.",
    "unifies": "It is a most general unifier. The common instance:",
    "solves": "It is a most general unifier of all the equations.",
    "anonymous": "each _ in the problem is a different variable; in the answer they are _1, _2...",
    "batch": "% Problems at level {level}: {count}",
}
