"""The commands that read and write files, and who may do that."""

from __future__ import annotations

import os.path

from aur.base.errors import InputError
from aur.base.settings import FORMATS, Choices, choose
from aur.commands import running
from aur.commands.registry import Call, acts
from aur.commands.retelling import retell
from aur.commands.state import NEARBY, State
from aur.events import Ask, Events, Giving, Locate, Place, WriteFile
from aur.formats import Page
from aur.syntax.replies import yes_or_no

_OVERWRITE: Choices = {"overwrite": ("sobrescribir", "sobreescribir")}


@acts("cargar", "load", "session", 1, 1, "carga", "consult", takes_path=True)
def load(call: Call, state: State) -> Events:
    path, _ = yield from permitted(path_of(call, state), "read", state, ".aur")
    try:
        yield from running.file(path, state)
    except InputError as error:
        raise in_file(path, error, state) from None


@acts("exportar", "export", "session", 1, 2, "exporta", takes_path=True)
def export(call: Call, state: State) -> Events:
    path = path_of(call, state)
    form = choose(FORMATS, os.path.splitext(path)[1][1:])
    if form is None:
        raise InputError("extension", name=path)
    allowed = call.args[1:] and call.choice(1, _OVERWRITE)
    if not state.journal.work_done:
        raise InputError("nothing_to_export")
    _, place = yield from permitted(path, "write", state)
    if place.exists and not allowed:
        if state.presence < NEARBY:
            raise InputError("exists", name=call.word(0))
        if not (yield from _agrees("session.replace", path, state)):
            yield state.show(state.voice.line("session.not_replaced", name=path))
            return
    page = Page(call.settings.lang, call.settings.symbols, state.worksheet)
    yield WriteFile(path, retell(state.journal, form, page, only_work=True))
    yield state.show(state.voice.line("session.exported", name=path))


def path_of(call: Call, state: State) -> str:
    """A file's name. Inside a file, it is taken from that file's folder."""
    if call.args[0].args:
        raise call.misuse()
    path = os.path.expanduser(call.word(0).replace("\0", ""))
    return os.path.join(os.path.dirname(state.files[-1]), path) if state.files else path


def permitted(path: str, doing: str, state: State, extension: str = "") -> Giving[tuple[str, Place]]:
    """The file, if a statement may read or write it. Its name may lack the `extension`."""
    if state.safe:
        raise InputError("safe")
    place: Place = yield Locate(path)
    if extension and not place.exists and (longer := (yield Locate(path + extension))).exists:
        path, place = path + extension, longer
    if state.files and not place.real.startswith(os.path.join(os.path.dirname(state.files[-1]), "")):
        yield from with_leave(place.real, doing, state)
    return path, place


def with_leave(name: str, doing: str, state: State) -> Events:
    """A file may come from anyone, so a person who is there decides whether it may reach outside its folder."""
    if state.files and state.presence >= NEARBY and not (yield from _agrees(f"session.may_{doing}", name, state)):
        raise InputError("not_allowed", name=name)


def in_file(path: str, error: InputError, state: State) -> InputError:
    """The error, naming the file that could not be read."""
    if error.key in ("load_cycle", "load_depth"):
        return error
    problem = InputError("no_file") if error.key == "no_file_but_problem" else error
    return InputError("in_file", name=path, problem=problem.message(state.settings.lang))


def _agrees(key: str, name: str, state: State) -> Giving[bool]:
    file = os.path.basename(state.files[-1]) if state.files else ""
    reply = yield Ask(state.voice.text(key, name=name, file=file), in_person=True)
    return bool(yes_or_no(reply or ""))
