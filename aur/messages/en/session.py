"""The banner, the prompt's surroundings, and what the session says about itself."""

MESSAGES = {
    "banner": "UNIFICATION ALGORITHM STEP BY STEP",
    "help_problem": "Term1 = Term2.  -> Unification step by step",
    "help_end": "end.            -> Leave the program",
    "help_help": "help.           -> This help",
    "working": "Working (Ctrl-C stops it)...",
    "interrupted": "Interrupted.",
    "setting": "{name}: {value}",
    "choices": "Values: {choices}",
    "replace": "{name} already exists. Replace it? (y/n) ",
    "not_replaced": "{name} was left as it was.",
    "exported": "Wrote {name}",
    "cannot_save": "note: cannot write in {folder}; history and progress will not be kept.",
    "enter_again": "Enter sends it as it is",
    # Pausing
    "keys": "[Enter] next  [b] back  [e] to the end  [q] quit",
    "pick": "Pick the move (Enter takes 1):",
    "pick_keys": "[1-{count}] pick  ",
    # The course texts
    "example": "Example {number}",
    "exercise": "Exercise {number}",
    "text_robinson": "1. Robinson's algorithm",
    "text_conjuntos": "2. Sets of expressions (V. Kountouriotis)",
    "text_sustituciones": "3. Substitutions and resolvents (M.-P. Gleizes)",
    "text_reglas": "4. Martelli and Montanari's rules (A. Martelli)",
    "text_multiecuaciones": "5. Multiequations, counters and multiterms (ChuChen)",
    # The tally
    "tally": "Tally: {right} of {total} correct",
    "tally_row": "{name}: {count}",
    "not_substitution": "not a substitution",
    "not_unifiable": "gives a unifier where there is none",
    "is_unifiable": "says they do not unify, and they do",
    "not_composed": "not composed",
    "not_unifier": "does not unify",
    "extra_variables": "has extra variables",
    "not_most_general": "not most general",
}
