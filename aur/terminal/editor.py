"""The keyboard through prompt_toolkit: history, completion, colours, matching brackets and several lines."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.filters import is_searching
from prompt_toolkit.history import FileHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout.processors import HighlightMatchingBracketProcessor
from prompt_toolkit.output import ColorDepth

from aur.commands.registry import is_command
from aur.commands.state import State
from aur.syntax.script.reader import wants_more
from aur.terminal.completion import Completions
from aur.terminal.files import data_file
from aur.terminal.highlighting import STYLE, Highlighter
from aur.terminal.keyboard import CONTINUATION, PROMPT, Keyboard

_WORTH_REMEMBERING = 10_000
_ARROWS = {"right": "", "down": "", " ": "", "left": "a", "up": "a", "c-d": "q"}


class TypedHistory(FileHistory):
    """A history file that a read-only home cannot turn into an error."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path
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
            self.path.parent.mkdir(parents=True, exist_ok=True)
            super().store_string(string)
        except (OSError, UnicodeError):
            self.failed = True


class Editor(Keyboard):
    def __init__(self, state: State, unsaved: Callable[[Path], None]) -> None:
        """`unsaved` is told the folder when the history cannot be kept."""
        self._state, self._unsaved = state, unsaved
        self._history = TypedHistory(Path(data_file("history")))
        depth = ColorDepth.DEPTH_1_BIT if os.environ.get("NO_COLOR") else None
        colours = {"lexer": Highlighter(lambda: state.settings.variables), "style": STYLE, "color_depth": depth}
        self._statements: PromptSession[str] = PromptSession(
            [("bold", PROMPT)],
            multiline=True,
            prompt_continuation=CONTINUATION,
            rprompt=self._how_to_finish,
            key_bindings=_enter_submits(),
            history=self._history,
            completer=Completions(lambda: state.voice),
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
        return self._state.voice.text("session.enter_again") if waiting else ""

    def read(self) -> str:
        text = self._statements.prompt()
        if self._history.failed:
            self._unsaved(self._history.path.parent)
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


def _enter_submits() -> KeyBindings:
    keys = KeyBindings()

    @keys.add("enter", filter=~is_searching)
    def enter(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        if buffer.complete_state and buffer.complete_state.current_completion:
            buffer.complete_state = None
        elif wants_more(buffer.text, is_command):
            buffer.cursor_position += buffer.document.get_end_of_document_position()
            buffer.insert_text("\n")
        else:
            buffer.validate_and_handle()

    return keys


def open_keyboard(state: State, unsaved: Callable[[Path], None]) -> Keyboard:
    try:
        return Keyboard() if os.environ.get("TERM") == "dumb" else Editor(state, unsaved)
    except Exception:  # each platform has its own way to say that this is no console, as in Git Bash
        return Keyboard()
