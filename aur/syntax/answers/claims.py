"""What an answer is made of: formulas that it puts forward, things that it says in words, and clauses that it cites."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal

from aur.syntax.answers.labels import Label
from aur.syntax.answers.lexemes import Form
from aur.syntax.tokens import Tokens, joined, spelled

Heading = Literal["", "result", "with", "because", "disagreement", "rename", "discard", "check", "frontier", "goal"]
"""What the words before a formula say that it is."""
Meaning = Literal[
    "yes",  # sí
    "refusal",  # no; no se puede
    "succeeds",  # unifican; éxito
    "fails",  # no unifican; fallo
    "result",  # el umg es...
    "none",  # no hay umg; no hay resolventes
    "satisfiable",
    "unsatisfiable",
    "clash",
    "occurs",
    "absent",  # no aparece
    "equal",
    "differ",
    "hedge",  # creo que; o bien; ?
    "but",
    "because",
    "negation",  # of something that was not understood
    "prose",
]


@dataclass(eq=False, kw_only=True)
class Said:
    line: int
    position: int
    """Its place among all that the answer says."""
    is_aside: bool = False
    """Whether it is in a remark between brackets."""
    is_numbered: bool = False
    """Whether its line starts with a number."""
    is_conditional: bool = False
    """Whether its sentence has a word such as `si` or `salvo`."""
    joint: str = ""
    """The token that joins it to what comes before, or PROSE; "" at the start of a line."""


@dataclass(eq=False, kw_only=True)
class Claim(Said):
    """A formula, or a list of formulas of one form such as `X = a, Y = b`."""

    items: list[Tokens]
    form: Form
    joints: list[str] = field(default_factory=list)
    """The token before each item but the first."""
    label: Label = field(default_factory=Label)
    heading: Heading = ""
    is_displayed: bool = True
    """Whether it is set apart, as at the start of a line or after `sale`, and not just mentioned in a sentence."""
    is_denied: bool = False
    is_partial: bool = False
    is_worded: bool = False
    """Whether it was said in words, as `X vale a` and `la cláusula vacía` are."""

    @property
    def tokens(self) -> Tokens:
        return joined(self.items)

    @property
    def text(self) -> str:
        return spelled(self.tokens)

    @property
    def unbraced(self) -> Tokens:
        """Without the braces around it all."""
        tokens = self.tokens
        return tokens[0].inside if self.form == "braces" and len(tokens) == 1 else tokens

    def between(self, *separators: str) -> list[list[Tokens]]:
        """Its items, cut at these joints."""
        parts = [self.items[:1]]
        for joint, item in zip(self.joints, self.items[1:], strict=True):
            if joint in separators:
                parts.append([])
            parts[-1].append(item)
        return parts

    def with_items(self, items: list[Tokens]) -> Claim:
        return replace(self, items=items, joints=["COMMA"] * (len(items) - 1))

    @property
    def is_put_forward(self) -> bool:
        """Whether it could be the result."""
        return not (self.is_aside or self.is_denied or self.heading in ("discard", "rename", "disagreement"))


@dataclass(eq=False, kw_only=True)
class Saying(Said):
    meaning: Meaning
    is_firm: bool = True
    """Whether it stands on its own, with no prose and no formula before it in its clause."""
    about: tuple[Tokens, ...] = ()
    """The two terms of `X aparece en f(X)` or `a ≠ b`."""


@dataclass(eq=False, kw_only=True)
class Citation(Said):
    parents: list[Label]
