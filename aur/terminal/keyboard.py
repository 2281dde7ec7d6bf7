"""What the tutor needs from a keyboard, and a plain one for terminals where prompt_toolkit does not start."""

from __future__ import annotations

from aur.commands.registry import is_command
from aur.syntax.script.reader import wants_more

PROMPT = "aur> "
CONTINUATION = "...> "


class Keyboard:
    def read(self) -> str:
        """One or more statements. Raises EOFError at Ctrl-D."""
        text = input(PROMPT)
        while wants_more(text, is_command):
            text += "\n" + input(CONTINUATION)
        return text

    def ask(self, prompt: str) -> str | None:
        """One line; None at Ctrl-D."""
        try:
            return input(prompt)
        except EOFError:
            return None

    def key(self, legend: str, long_numbers: bool) -> str:
        """A letter, a number or "" for Enter, under a legend. With `long_numbers`, digits wait for Enter."""
        reply = self.ask(legend + " ")
        return "q" if reply is None else reply.strip()
