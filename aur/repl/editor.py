"""The keyboard through prompt_toolkit: history, completion, colours, matching brackets and several lines."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from prompt_toolkit import PromptSession
from prompt_toolkit.history import FileHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout.processors import HighlightMatchingBracketProcessor
from prompt_toolkit.output import ColorDepth

from aur.home import data_folder
from aur.repl.completion import Completions
from aur.repl.highlighting import STYLE, Highlighter
from aur.repl.keyboard import CONTINUATION, PROMPT, Keyboard, wants_more

if TYPE_CHECKING:
    from aur.session import Session

_WORTH_REMEMBERING = 10_000
_ARROWS = {"right": "", "down": "", " ": "", "left": "a", "up": "a", "c-d": "q"}


class History(FileHistory):
    """A history file that a read-only home cannot turn into an error."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._path = path
        self.failed = False

    def load_history_strings(self) -> Iterable[str]:
        try:
            return list(super().load_history_strings())
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        if len(string) > _WORTH_REMEMBERING:
            return
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            super().store_string(string)
        except (OSError, UnicodeError):
            self.failed = True


class Editor(Keyboard):
    def __init__(self, session: Session) -> None:
        self._session = session
        self._history = History(data_folder() / "history")
        depth = ColorDepth.DEPTH_1_BIT if os.environ.get("NO_COLOR") else None
        colours = {"lexer": Highlighter(lambda: session.settings.variables), "style": STYLE, "color_depth": depth}
        self._statements: PromptSession[str] = PromptSession(
            [("bold", PROMPT)],
            multiline=True,
            prompt_continuation=CONTINUATION,
            rprompt=self._how_to_finish,
            key_bindings=_enter_submits(),
            history=self._history,
            completer=Completions(lambda: session.settings.lang),
            complete_while_typing=False,
            reserve_space_for_menu=4,
            input_processors=[HighlightMatchingBracketProcessor("()[]{}")],
            **colours,  # type: ignore[arg-type]
        )
        self._replies: PromptSession[str] = PromptSession(
            input_processors=[HighlightMatchingBracketProcessor("()[]{}")],
            **colours,  # type: ignore[arg-type]
        )
        self._keys: PromptSession[str] = PromptSession(erase_when_done=True, color_depth=depth)

    def _how_to_finish(self) -> str:
        app = self._statements.app
        waiting = self._statements.default_buffer.text.endswith("\n") and not app.is_done
        return self._session.voice.text("session.enter_again") if waiting else ""

    def read(self) -> str:
        text = self._statements.prompt()
        if self._history.failed:
            self._session.cannot_save(data_folder())
        return text

    def ask(self, prompt: str) -> str | None:
        try:
            return self._replies.prompt([("bold", prompt)])
        except EOFError:
            return None

    def key(self, legend: str, long_numbers: bool) -> str:
        keys = KeyBindings()

        @keys.add("<any>")
        def typed(event: KeyPressEvent) -> None:
            if long_numbers and event.data.isdigit():
                event.current_buffer.insert_text(event.data)
            elif event.data.isprintable():
                event.app.exit(result=event.data)

        for key, meaning in _ARROWS.items():
            keys.add(key)(lambda event, meaning=meaning: event.app.exit(result=meaning))
        return self._keys.prompt([("reverse", legend), ("", " ")], key_bindings=keys)

    @property
    def can_erase(self) -> bool:
        return True


def _enter_submits() -> KeyBindings:
    keys = KeyBindings()

    @keys.add("enter")
    def enter(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        if buffer.complete_state and buffer.complete_state.current_completion:
            buffer.complete_state = None
        elif wants_more(buffer.text):
            buffer.cursor_position += buffer.document.get_end_of_document_position()
            buffer.insert_text("\n")
        else:
            buffer.validate_and_handle()

    return keys
