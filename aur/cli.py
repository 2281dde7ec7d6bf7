"""The command line."""

from __future__ import annotations

import gc
import getopt
import io
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from itertools import pairwise
from typing import Any, NamedTuple

from aur import __version__, files, preferences
from aur import settings as names
from aur.errors import InputError
from aur.home import data_folder
from aur.messages import harmless, template
from aur.output import Output
from aur.session import Leave, Session
from aur.settings import Choices, Settings, choose, chosen, whole_number
from aur.syntax.names import read_convention
from aur.syntax.script import Script, Source

_OPTIONS: Choices = {
    "algorithm=": ("algoritmo=",),
    "variables=": (),
    "notation=": ("notacion=", "notación="),
    "lang=": ("idioma=", "language="),
    "format=": ("formato=",),
    "seed=": ("semilla=",),
    "limit=": ("limite=", "límite="),
    "symbols": ("simbolos", "símbolos"),
    "quiet": ("breve", "q"),
    "trees": ("arboles", "árboles"),
    "worksheet": ("hoja",),
    "help": ("ayuda", "h"),
    "version": ("versión",),
}
_CANONICAL = {name.rstrip("="): option.rstrip("=") for option, others in _OPTIONS.items() for name in (option, *others)}
_VALUES = {
    "algorithm": names.ALGORITHMS,
    "notation": names.NOTATIONS,
    "lang": names.LANGUAGES,
    "format": names.FORMATS,
}
INTERRUPTED = 130


class Task(NamedTuple):
    text: str
    is_statement: bool
    """Whether it came after -e; otherwise it names a file."""


def read_arguments(arguments: Sequence[str], lang: str) -> tuple[dict[str, Any], list[Task]]:
    """The options by their English names, and the statements and files in the order given."""
    options: dict[str, Any] = {}
    tasks, rest = [], list(arguments)
    spellings = [name for option, others in _OPTIONS.items() for name in (option, *others) if len(name) > 1]
    while rest:
        try:
            found, rest = getopt.getopt(rest, "e:qh", spellings)
        except getopt.GetoptError as error:
            raise InputError("option", option="-" * min(2, len(error.opt)) + error.opt) from None
        for flag, value in found:
            if flag == "-e":
                tasks.append(Task(files.repaired(value), is_statement=True))
            else:
                options[_CANONICAL[flag.lstrip("-")]] = _value(flag, value, lang)
        if rest:
            tasks.append(Task(rest.pop(0), is_statement=False))
    if options.get("worksheet") and options.get("format") == "json":
        raise InputError("worksheet_json")
    return options, tasks


def _value(flag: str, value: str, lang: str) -> object:
    option = _CANONICAL[flag.lstrip("-")]
    try:
        if option == "seed":
            return whole_number(value, -names.LARGEST_SEED, names.LARGEST_SEED)
        if option == "variables":
            return read_convention(value)
        if option == "limit":
            return whole_number(value, 1, names.LARGEST_LIMIT)
        return chosen(value, _VALUES[option], lang) if option in _VALUES else True
    except InputError as error:
        raise InputError("option_value", option=flag, problem=error.message(lang)) from None


def _language(arguments: Sequence[str]) -> str:
    """The language asked for, found before the other options so that their errors can use it."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked = [value for flag, value in pairwise(words) if _CANONICAL.get(flag[2:]) == "lang"]
    return (choose(names.LANGUAGES, asked[-1]) if asked else None) or Settings().lang


def run(arguments: Sequence[str], output: Output) -> int:
    """Do what the arguments say, and give the exit status."""
    lang = _language(arguments)
    try:
        options, tasks = read_arguments(arguments, lang)
    except InputError as error:
        output.complain(f"aur: {error.message(lang)}")
        return 2
    if options.get("help") or options.get("version"):
        output.out.write(template(lang, "help.command_line") if options.get("help") else f"aur {__version__}\n")
        return 0
    settings = Settings(**{name: value for name, value in options.items() if name in Settings._fields})
    settings = settings._replace(detail=not options.get("quiet"), max_steps=options.get("limit"))
    form = options.get("format", "text")
    if form not in ("text", "json") and isinstance(output.out, io.TextIOWrapper):
        output.out.reconfigure(encoding="utf-8", errors="aur")  # a document declares itself as UTF-8
    session = Session(settings, output, form, bool(options.get("worksheet")), options.get("seed"))
    try:
        if tasks or not session.at_keyboard:
            _run_tasks(tasks or [Task("-", is_statement=False)], session)
        else:
            from aur.repl.loop import repl

            given = {
                *options,
                *({"detail"} if "quiet" in options else ()),
                *({"max_steps"} if "limit" in options else ()),
            }
            session.settings = preferences.load(data_folder(), settings, given)
            repl(session)
    except Leave:
        pass
    session.finish()
    return int(session.failed and not session.in_repl)


def _run_tasks(tasks: Sequence[Task], session: Session) -> None:
    for text, is_statement in tasks:
        try:
            if is_statement:
                session.run_script(Script.of(text, "-e"))
            elif text == "-":
                with session.own_settings() if len(tasks) > 1 else nullcontext():
                    session.run_script(session.standard_input)
            else:
                session.run_file(text)
        except InputError as error:
            session.reject(Source("", "<stdin>" if text == "-" else text), error)


def main(arguments: Sequence[str] | None = None) -> int:
    gc.set_threshold(200_000, 50, 1000)  # terms form no cycles, so searching them for some is wasted time
    for stream in (sys.stdout, sys.stderr):
        files.spell_out_what_cannot_be_encoded(stream)
    try:
        status = run(sys.argv[1:] if arguments is None else arguments, Output(sys.stdout, sys.stderr))
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
        if isinstance(error, BrokenPipeError):
            return 0
        print(f"aur: {harmless(str(error))}", file=sys.stderr)
        return 1
    return status
