"""The fixed words of hand-outs."""

MESSAGES = {
    "title": "Unification step by step",
    "problems": "Problems",
    "solutions": "Solutions",
    "summary": "Summary",
    "note": "Note:",
    "cut": "… (cut here; the json format gives it whole)",
    "no_more_trees": "No trees are drawn from here on, because they would take too much room.",
    # SLD and refutation trees
    "refutation": "Refutation tree",
    "part": "{name}, part {number} of {count}",
    "continues_at": "continues at ({number})",
    "comes_from": "from ({number})",
    "used_again": "({number}) again",
    "solved": "success",
    "negation_fails": "it has a solution",
    "legend_nodes": "(n): the number of the node, for open(n).",
    "legend_clauses": "Cn: clause n, with its unifier.",
    "legend_negation": "In a frame: the tree of the negated goal.",
    "legend_lines": "(n): the number of the line, for open(n).",
    "legend_mgu": "σ: the unifier of the step.",
    "legend_renaming": "ρ: the renaming of that clause.",
    # The web page
    "tree": "Tree of the term",
    "solution": "See the solution",
    "controls": "Step forwards and backwards",
    "go_to": "Go to a problem",
    "back": "Back",
    "next": "Next",
    "all": "Show all",
    "keys": "Keys: ← → Home End",
}
