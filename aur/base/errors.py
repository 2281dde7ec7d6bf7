"""The one kind of error that bad input raises."""

from __future__ import annotations

from aur.messages import say


class InputError(ValueError):
    """Text that could not be read, or a command that could not be carried out.

    `line` and `column` count from 1 within the text that was given.
    """

    def __init__(self, key: str, offset: int | None = None, /, **values: object) -> None:
        super().__init__(key, offset)
        self.key, self.offset, self.values = key, offset or 0, values
        self.points = offset is not None
        """Whether the fault is at one place, and not in the statement as a whole."""
        self.line = self.column = 1

    def message(self, lang: str = "es") -> str:
        key = self.key if "." in self.key else f"errors.{self.key}"
        return say(lang, key, **{name: _short(str(value)) for name, value in self.values.items()})

    def locate(self, text: str) -> InputError:
        """Set the line and column from the text that the offset points into."""
        self.line = text.count("\n", 0, self.offset) + 1
        self.column = self.offset - text.rfind("\n", 0, self.offset)
        return self

    def __str__(self) -> str:
        return f"{self.line}:{self.column}: {self.message()}"


def _short(text: str) -> str:
    return text if len(text) <= 200 else f"{text[:120]}…{text[-40:]}"
