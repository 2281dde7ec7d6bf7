"""The fixed words of hand-outs."""

MESSAGES = {
    "title": "Unification step by step",
    "problems": "Problems",
    "solutions": "Solutions",
    "summary": "Summary",
    "note": "Note:",
    "cut": "… (cut here; the json format gives it whole)",
    "no_more_trees": "No trees are drawn from here on, because they would take too much room.",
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
