"""A statement's text with its place in a file, and the lines that it is cut from."""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.base import limits
from aur.messages import harmless
from aur.syntax.scanning import scan

_TITLE = 4_000


def lines_of(text: str) -> list[str]:
    """As an editor counts them. `str.splitlines` also splits at the form feeds of text copied from a PDF."""
    return text.removesuffix("\n").replace("\r\n", "\n").replace("\r", "\n").split("\n")


class Source(NamedTuple):
    """A statement's text and where it starts."""

    text: str
    file: str = ""
    line: int = 1
    column: int = 1
    is_query: bool = False
    """Whether `?-` came before it."""

    def place(self, offset: int) -> tuple[int, int]:
        """The line and column in the file of an offset into the text."""
        breaks = self.text.count("\n", 0, offset)
        return self.line + breaks, offset - self.text.rfind("\n", 0, offset) + (0 if breaks else self.column - 1)

    def inside_call(self, name: str) -> Source:
        """The statement as the argument of a command. Its characters keep their places in the file."""
        opening = f"{name}("
        closing = "\n)" if "%" in self.text else ")"  # out of a comment's reach
        return self._replace(text=opening + self.text + closing, column=self.column - len(opening))

    @property
    def file_and_line(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def too_long(self) -> bool:
        return len(self.text.encode("utf-8", "replace")) > limits.STATEMENT_BYTES


def with_full_stop(statement: str) -> str:
    """The statement as a file has it. After a comment, the full stop needs a line of its own."""
    last_line = statement.rpartition("\n")[2]
    return statement + ("\n." if "%" in last_line else ".")


def without_comments(text: str) -> str:
    """Each leaves a blank."""
    if "%" not in text and "/*" not in text:
        return text
    tokens = list(scan(text))
    return "".join(t.gap + (" " if t.type == "COMMENT" else text[t.start : t.end]) for t in tokens)


def title(statement: str) -> str:
    """A statement on one line, without the comments that would then hide its end."""
    short = statement[:_TITLE]
    if "\n" in short:
        short = without_comments(short)
    line = harmless(re.sub(r"\s*\n\s*", " ", short))
    return line + "…" if len(statement) > _TITLE else line
