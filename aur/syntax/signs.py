"""The table of signs: each meaning, with all its spellings. Every reader gets its signs from here, through the lexer.

To add a spelling, put it in its row. The first in a row is the plain one.
"""

from __future__ import annotations

_TABLE = {
    # Connectives
    "NOT": r"¬ ~ ∼ ∽ ˜ ￢ ⌐ ⌝ ┐ \+ \neg \lnot \sim",
    "AND": r"∧ & && /\ ⋀ ˄ ʌ Λ \wedge \land \and",
    "OR": r"∨ \/ || ⋁ ˅ \vee \lor \or",
    "IMPLIES": r"→ -> --> ---> |-> -→ ⟶ ↦ ⟼ ⊃ ➔ ➝ ➜ ➞ ⇾ \to \rightarrow \longrightarrow \mapsto \longmapsto \rarr "
    r"\supset",
    "IF": r"← <- <-- ←- ⟵ ⇐ ⇐= ⟸ \gets \leftarrow \longleftarrow \Leftarrow \Longleftarrow \impliedby",
    "IFF": r"↔ <-> <--> ←→ ⟷ \leftrightarrow \longleftrightarrow \harr \lrarr",
    # These three are connectives too, but in a working they may lead from one step to the next.
    "THEN": r"⇒ => ==> ===> =⇒ ⟹ ⇨ ⇝ ~> \Rightarrow \Longrightarrow \implies \rArr \Rarr",
    "EQUIVALENT": r"⇔ <=> <==> ⇐⇒ ⟺ \Leftrightarrow \Longleftrightarrow \iff \Harr \hArr \lrArr",
    "SAME": r"≡ \equiv",
    # Quantifiers and constants
    "FORALL": r"∀ \forall",
    "EXISTS": r"∃ Ǝ \exists \exist",
    "NO_EXISTS": r"∄ \nexists",
    "TRUE": r"⊤ \top",
    "FALSE": r"⊥ \bot \perp",
    "BOX": r"□ ◻ ☐ ■ ▢ ⬜ \square \Box \blacksquare",
    "EMPTY": r"∅ Ø ⌀ \emptyset \varnothing",
    # Between premises and their conclusion
    "ENTAILS": r"⊨ ⊧ ⊢ ⊩ ╞ ├ |= |== |- |-- \models \vDash \Vdash \vdash",
    "NOT_ENTAILS": r"⊭ ⊬ \nvDash \nvdash",
    "THEREFORE": r"∴ \therefore",
    # Between two terms
    "EQUALS": r"= ≐ ≟ ≈ ≃ =? ?= =?= =^? \doteq \approx",
    "UNEQUAL": r"≠ \= != <> /= =/= \ne \neq" + " =\u0338",
    "DEFINES": r":= ≔ :≡ ≜ ::= \coloneqq",
    "LESS": r"< \lt",
    "GREATER": r"> \gt",
    "AT_MOST": r"≤ ⩽ \le \leq \leqslant",
    "AT_LEAST": r"≥ ⩾ \ge \geq \geqslant",
    "IN": r"∈ \in",
    "NOT_IN": r"∉ \notin",
    "SUBSET": r"⊂ \subset",
    "SUBSET_OR_EQUAL": r"⊆ \subseteq",
    "UNION": r"∪ \cup",
    "INTERSECTION": r"∩ \cap",
    "COMPOSE": r"∘ ° ○ \circ",
    "SLASH": "/ ∕ ⁄",
    "PLUS": "+",
    "TIMES": r"* · ⋅ ∗ \cdot \ast",
    "CROSS": r"× \times",
    # Prolog's
    "NECK": ":-",
    "QUERY": "?-",
    # What these mean depends on their place. `-` and `!` may be "not", `^` "and", and `|` and `;` "or".
    "MINUS": "- − –",
    "BANG": "!",
    "HAT": "^",
    "BAR": r"| ∣ \mid \vert",
    "SEMICOLON": ";",
    "HASH": "#",
    # Punctuation
    "COMMA": ",",
    "COLON": r": \colon",
    "STOP": ".",
    "ELLIPSIS": r"… \dots \ldots \cdots",
    "ASKS": "?",
    "DASH": "— ―",
    "BULLET": "• ◦ ▪ ‣ ●",
    "OPEN_ROUND": r"( ⟨ 〈 \langle",
    "CLOSE_ROUND": r") ⟩ 〉 \rangle",
    "OPEN_SQUARE": r"[ \lbrack",
    "CLOSE_SQUARE": r"] \rbrack",
    "OPEN_BRACE": r"{ \lbrace",
    "CLOSE_BRACE": r"} \rbrace",
}
OF_PROLOG = ("==", "\\==", "=..", "=:=", "=\\=", "=@=", "@<", "@>", "@=<", "@>=", "=<", "<=", ">=", "**", "//")
"""Signs of several characters that have one spelling, and mean what they do in Prolog. Their type is SIGN."""

SPELLINGS = {meaning: spellings.split() for meaning, spellings in _TABLE.items()}
MEANING = {spelling: meaning for meaning, spellings in SPELLINGS.items() for spelling in spellings}
PLAIN = {meaning: spellings[0] for meaning, spellings in SPELLINGS.items()}

# Meanings that go together
QUANTIFIERS = ("FORALL", "EXISTS", "NO_EXISTS")
CONSEQUENCES = ("ENTAILS", "NOT_ENTAILS", "THEREFORE")
ARROWS = ("IMPLIES", "THEN")
BICONDITIONALS = ("IFF", "EQUIVALENT", "SAME")
RULE_SIGNS = ("IF", "NECK")
GOAL_SIGNS = (*RULE_SIGNS, "QUERY")
BINARY_CONNECTIVES = ("AND", "OR", *ARROWS, *BICONDITIONALS, *RULE_SIGNS)
RELATIONS = ("EQUALS", "UNEQUAL", "LESS", "GREATER", "AT_MOST", "AT_LEAST", "IN", "NOT_IN", "SUBSET", "SUBSET_OR_EQUAL")
DENIED_RELATIONS = {"UNEQUAL": "=", "NOT_IN": "∈"}
NOTHINGS = ("FALSE", "BOX", "EMPTY")
"""Each of these is written for the empty clause."""

PROLOG_CHARACTERS = frozenset("+-*/\\^<>=:.?@#&")
"""In Prolog, any run of these is one atom."""


def is_latex(spelling: str) -> bool:
    return spelling[0] == "\\" and spelling[1:].isalpha()
