"""Help, the banner, leaving, and the commands that read and write files."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, get_args

from aur import files
from aur.commands.registry import COMMANDS, Call, Command, Group, acts, named, nearest, reports
from aur.errors import InputError
from aur.explain.lines import Block, Kind, Line, Report, Span, result_report
from aur.explain.voice import Voice
from aur.formats import Page, text
from aur.session import Leave
from aur.settings import FORMATS, SWITCH, Choices, choose, chosen, spell

if TYPE_CHECKING:
    from aur.session import Session

_OVERWRITE: Choices = {"overwrite": ("sobrescribir", "sobreescribir")}


def reminder(voice: Voice, kind: Kind = "text") -> list[Block]:
    """The three lines of help of UNIFICA.PL."""
    return [voice.line(f"session.{key}", 0, kind) for key in ("help_problem", "help_end", "help_help")]


def banner(voice: Voice) -> list[Block]:
    name = voice.text("session.banner")
    return [Line((Span(name, "label"),)), Line((Span("=" * len(name)),)), *reminder(voice)]


def text_report(blocks: list[Block]) -> Report:
    return result_report(lambda: blocks, lambda: text.plain(blocks, symbols=False))


@reports("ayuda", "help", "session", 0, 1, "?")
def help_(call: Call) -> Report:
    voice = call.voice
    if not call.args:
        return text_report([*reminder(voice), *_overview(voice)])
    found = named(call.args[0].name) or [c for c in COMMANDS if c.choices and choose(c.choices, call.word(0))]
    if not found:
        near = nearest(call.args[0].name)
        raise InputError("unknown_command" if near else "no_help", name=call.word(0), nearest=near)
    return text_report(_details(found[0], voice))


def _overview(voice: Voice) -> list[Block]:
    lang, blocks = voice.settings.lang, list[Block]([Line(())])
    blocks += [voice.line("help.problems"), Line(())]
    for group in get_args(Group):
        names = list(dict.fromkeys(command.name(lang) for command in COMMANDS if command.group == group))
        label = voice.text(f"help.group_{group}")
        for start in range(0, len(names), 5):
            heading = Span(f"{'' if start else label:<14}", "label")
            blocks.append(Line((heading, Span("  ".join(names[start : start + 5]), "term"))))
    return [*blocks, Line(()), voice.line("help.more")]


def _details(command: Command, voice: Voice) -> list[Block]:
    names = " / ".join(dict.fromkeys((command.name(voice.settings.lang), command.spanish, command.english)))
    blocks: list[Block] = [Line((Span(names, "label"),)), voice.line(f"help.{command.english}")]
    if command.choices and command.choices is not SWITCH:
        values = ", ".join(spell(command.choices, value, voice.settings.lang) for value in command.choices)
        blocks.append(voice.line("session.choices", choices=values))
    return [
        *blocks,
        voice.line("help.for_example"),
        Line(voice.formula(voice.text(f"help.{command.english}_example")), 1),
    ]


@reports("aur", "aur", "session", 0, 0)
def aur(call: Call) -> Report:
    return text_report(banner(call.voice))


@acts("cargar", "load", "session", 1, 1, "carga", "consult")
def load(call: Call, session: Session) -> None:
    path = _path(call, session)
    if not os.path.exists(path) and os.path.exists(path + ".aur"):
        path += ".aur"
    try:
        session.run_file(path)
    except InputError as error:
        if error.key == "load_cycle":
            raise
        problem = InputError("no_file") if error.key == "no_file_but_problem" else error
        raise InputError("in_file", name=path, problem=problem.message(call.settings.lang)) from None


@acts("exportar", "export", "session", 1, 2, "exporta")
def export(call: Call, session: Session) -> None:
    path, lang = _path(call, session), call.settings.lang
    form = choose(FORMATS, os.path.splitext(path)[1][1:])
    if form is None:
        raise InputError("extension", name=path)
    allowed = len(call.args) == 2 and chosen(call.word(1), _OVERWRITE, lang)
    if not session.journal.work_done:
        raise InputError("nothing_to_export")
    if os.path.lexists(path) and not allowed:
        if not session.at_keyboard:
            raise InputError("exists", name=call.word(0))
        reply = (session.keyboard.ask(call.voice.text("session.replace", name=path)) or "").strip(" .").lower()
        if choose(SWITCH, reply) != "yes" and reply not in ("s", "y"):
            session.tell([call.voice.line("session.not_replaced", name=path)])
            return
    with session.output.busy(call.settings):
        page = Page(lang, call.settings.symbols, session.worksheet)
        files.write_file(path, session.journal.retell(form, page, only_work=True))
    session.tell([call.voice.line("session.exported", name=path)])


def _path(call: Call, session: Session) -> str:
    """A file's name. Inside a file, it is taken from that file's folder."""
    if call.args[0].args:
        raise call.misuse()
    path = os.path.expanduser(call.word(0).replace("\0", ""))
    return os.path.join(os.path.dirname(session.open_files[-1]), path) if session.open_files else path


@acts("fin", "end", "session", 0, 0, "salir", "exit", "quit", "halt")
def end(call: Call, session: Session) -> None:
    raise Leave
