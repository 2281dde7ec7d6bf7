"""The bounds that keep any statement's time and output small. docs/performance.md states them for users."""

STATEMENT_BYTES = 4 * 1024 * 1024
"""A longer statement is refused unread."""

STEPS = 200
"""A trace stops after this many steps, unless the student sets another limit."""

TRACE_WORK = 1_500_000
"""A step rewrites the whole problem, so by default a trace also stops at this many steps × characters."""

TRACE_BYTES = 1_000_000
"""By default a trace also stops once it has printed this much."""

TERM_WIDTH = 2_000
"""A wider term in a step is abbreviated."""

ITEMS = 40
"""A longer run of equations, terms or bindings in a step shows only this many, around the one that matters."""

ANSWER_WIDTH = 200_000
"""An answer wider than this, and than twice its problem, is not expanded."""

ANSWER_BYTES = 3_500_000
"""A written answer is cut here. JSON holds it whole."""

SMALL_PROBLEM = 2_000
"""Up to this width, an answer without steps still comes from running the steps, unseen."""

FILES = 40
"""How many files may be loading one another at once."""

MARKDOWN = 10_000
"""A longer statement is not searched for Markdown."""

HAND_TYPED = 50_000
"""Nobody typed a wider statement by hand, so it is not searched for slips."""

FORMULA_SIGNS = 100_000
"""The most atoms, connectives and brackets in the formulas of one statement."""

FORMULA_PIECES = 400_000
"""The most names and signs in them, with those of their terms."""

NESTING = 60
"""How deeply the connectives and quantifiers of a formula may nest."""

FORMULA_PARTS = 3_000
"""The most parts that a formula may have once its ↔ are removed, unless it is a clause already."""

QUANTIFIERS = 100
"""The most variables in a prenex form, or in a conclusion."""

CLAUSES = 1_000
"""The most clauses that one formula may give."""

LITERALS = 20_000
"""And the most literals in them all."""


def steps_for(width: int) -> int:
    """How many steps a trace takes by default on a problem this wide."""
    return max(1, min(STEPS, TRACE_WORK // (width + 1)))
