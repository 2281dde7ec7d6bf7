"""What the tutor cannot do, or cannot read."""

from __future__ import annotations

from aur.errors import InputError
from aur.messages import say


class TutorError(InputError):
    """An input error worded in the tutor's own catalogue. In a reply it is a typo, and never counts as a mistake."""

    def message(self, lang: str = "es") -> str:
        return say(lang, f"tutor.{self.key}", **self.values)
