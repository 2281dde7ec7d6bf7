"""The options of the command line."""

from __future__ import annotations

import getopt
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from aur.base import settings as names
from aur.base.encodings import repaired
from aur.base.errors import InputError
from aur.base.settings import Choices, Settings, choose, chosen, whole_number
from aur.syntax.names import read_convention

_BY_AGE: tuple[Choices, ...] = (
    {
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
    },
    {"output=": ("salida=",), "safe": ("seguro",)},
    {"mode=": ("modo=",)},
    {"part=": ("parte=",), "versions=": ("versiones=",), "mark=": ("corregir=",), "feedback=": ("comentarios=",)},
    {"site=": ("sitio=",), "pyodide=": (), "web": ()},
    {"amend=": ("enmiendas=",), "gradebook=": ("actas=",), "scorm=": ()},
)
"""An abbreviation means the oldest option that starts with it. New options go last, in a group of their own."""
_OPTIONS: Choices = {option: others for group in _BY_AGE for option, others in group.items()}
_CANONICAL = {name.rstrip("="): option.rstrip("=") for option, others in _OPTIONS.items() for name in (option, *others)}
_VALUES: dict[str, Choices] = {
    "algorithm": names.ALGORITHMS,
    "notation": names.NOTATIONS,
    "mode": names.MODES,
    "lang": names.LANGUAGES,
    "format": names.FORMATS | {"csv": ()},
    "part": {"questions": ("preguntas", "enunciado"), "key": ("soluciones", "clave"), "results": ("resultados",)},
}

TEACHING = {"part", "versions", "mark"}


class Job(NamedTuple):
    text: str
    is_statement: bool
    """Whether it came after -e; otherwise it names a file."""


def read_arguments(arguments: Sequence[str], lang: str) -> tuple[dict[str, Any], list[Job]]:
    """The options by their English names, and the statements and files in the order given."""
    options: dict[str, Any] = {}
    jobs, rest = [], list(arguments)
    spellings = [name for option, others in _OPTIONS.items() for name in (option, *others) if len(name) > 1]
    for argument in arguments:
        flag = argument.partition("=")[0]
        if flag.startswith("--") and (option := _meaning(flag)):
            spellings.append(flag[2:] + "=" if f"{option}=" in _OPTIONS else flag[2:])
    while rest:
        try:
            found, rest = getopt.getopt(rest, "e:qh", spellings)
        except getopt.GetoptError as error:
            raise InputError("option", option="-" * min(2, len(error.opt)) + error.opt) from None
        for flag, value in found:
            if flag == "-e":
                jobs.append(Job(repaired(value), is_statement=True))
            elif _meaning(flag) == "mark":
                options.setdefault("mark", []).append(value)
            else:
                options[_meaning(flag)] = _value(flag, value, lang)
        if rest:
            jobs.append(Job(rest.pop(0), is_statement=False))
    if options.get("worksheet") and options.get("format") == "json":
        raise InputError("worksheet_json")
    _check_teaching(options, jobs)
    return options, jobs


def _meaning(flag: str) -> str:
    """The English name of the option that a flag spells or abbreviates; "" if it could be several, or none."""
    start = flag.lstrip("-")
    if start in _CANONICAL:
        return _CANONICAL[start]
    for group in _BY_AGE:
        found = [
            option for option, others in group.items() if any(name.startswith(start) for name in (option, *others))
        ]
        if found:
            return found[0].rstrip("=") if len(found) == 1 else ""
    return ""


def _check_teaching(options: dict[str, Any], jobs: Sequence[Job]) -> None:
    form, marks = options.get("format"), "mark" in options
    if "scorm" in options:
        if options.keys() & {"mark", "part", "output", "site", "web"}:
            raise InputError("classroom.only_scorm")
        if len(jobs) != 1:
            raise InputError("classroom.scorm_sheet")
    if not marks and (form == "csv" or options.keys() & {"feedback", "amend", "gradebook"}):
        raise InputError("classroom.only_marks")
    if not marks and form == "json" and options.keys() & TEACHING:
        raise InputError("worksheet_json")
    if not marks and "versions" in options and not options.keys() & {"output", "scorm"}:
        raise InputError("classroom.versions_folder")
    if options.keys() & TEACHING and not jobs:
        raise InputError("classroom.which_sheet")


def writes_its_own_output(options: dict[str, Any]) -> bool:
    """Whether --output is a folder of versions or a filled worksheet, and not the place for the answers."""
    return "gradebook" in options or ("versions" in options and "mark" not in options)


def _value(flag: str, value: str, lang: str) -> object:
    option = _meaning(flag)
    try:
        if option == "seed":
            return whole_number(value, -names.LARGEST_SEED, names.LARGEST_SEED)
        if option == "variables":
            return read_convention(value)
        if option == "versions":
            return whole_number(value, 1, 500)
        if option == "limit":
            return whole_number(value, 1, names.LARGEST_LIMIT)
        if option in _VALUES:
            return chosen(value, _VALUES[option], lang)
        takes_a_value = f"{option}=" in _OPTIONS
        return value if takes_a_value else True
    except InputError as error:
        raise InputError("option_value", option=flag, problem=error.message(lang)) from None


def language(arguments: Sequence[str]) -> str:
    """The language asked for, found before the other options so that their errors can use it."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked = [value for flag, value in pairwise(words) if flag.startswith("--") and _meaning(flag) == "lang"]
    return (choose(names.LANGUAGES, asked[-1]) if asked else None) or Settings().lang


def settings_in(options: dict[str, Any]) -> dict[str, Any]:
    """The fields of `Settings` that the options give."""
    renamed = {"detail": False if "quiet" in options else None, "max_steps": options.get("limit")}
    return {
        name: value for name, value in (options | renamed).items() if name in Settings._fields and value is not None
    }
