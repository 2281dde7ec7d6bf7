"""What the student can set, and the Spanish and English names of each value."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from aur.base.errors import InputError


class Settings(NamedTuple):
    algorithm: str = "auto"
    variables: str = "prolog"
    """The convention: "prolog", "logic", or the names that are variables, each followed by a comma."""
    notation: str = "X/t"
    lang: str = "es"
    symbols: bool = False
    detail: bool = True
    trees: bool = False
    pause: bool = False
    max_steps: int | None = None
    """None leaves the length of a trace to `limits`."""
    full: bool = False
    """Whether the steps also show how Robinson's bindings compose, which UNIFICA.PL left out."""
    composition: str = "σθ"
    """How "σ and then θ" is written."""
    mode: str = "auto"
    """What practice asks. Left to aur, it is guided until a student at a terminal no longer needs that."""
    confirmed: bool = False
    """Whether the student has said, at the prompt, which names are variables."""
    program: str = ""
    """The text of the Prolog program that goals are put to."""
    sheets: tuple[tuple[str, str], ...] = ()
    """The name and the text of each sheet that has been loaded."""
    course: str = ""
    """The text of a teacher's own lessons, which then take the place of aur's."""
    has_buttons: bool = False
    """Whether the front end is the page, where nothing speaks of keys to press or orders to type."""


Choices = dict[str, tuple[str, ...]]
"""Each value under its English name, with its Spanish name first among its others."""

ALGORITHMS: Choices = {
    "auto": ("auto", "automatico", "automatic"),
    "robinson": ("robinson",),
    "sets": ("conjuntos", "conjunto", "set"),
    "rules": ("reglas",),
    "multieq": ("multiecuaciones", "multiec", "multiequations"),
    "counters": ("contadores",),
    "multiterms": ("multiterminos",),
    "prolog": ("prolog",),
}
VARIABLES: Choices = {"prolog": ("prolog",), "logic": ("logica", "logicas")}
NOTATIONS: Choices = {name: (name,) for name in ("X/t", "t/X", "X=t", "X->t", "(t,X)")}
COMPOSITIONS: Choices = {"σθ": ("σθ", "izquierda", "left"), "θ°σ": ("θ°σ", "θ∘σ", "derecha", "right")}
DETAILS: Choices = {"yes": ("sí", "on", "true"), "no": ("no", "off", "false"), "all": ("todo", "full")}
LANGUAGES: Choices = {"es": ("es", "espanol", "castellano", "spanish"), "en": ("en", "ingles", "english")}
SWITCH: Choices = {"yes": ("sí", "on", "true"), "no": ("no", "off", "false")}
FORMATS: Choices = {
    "text": ("texto", "txt"),
    "json": ("json",),
    "markdown": ("markdown", "md"),
    "latex": ("latex", "tex"),
    "html": ("html", "htm"),
}
LEVELS: Choices = {"easy": ("facil",), "medium": ("medio", "media"), "hard": ("dificil", "difficult")}
MODES: Choices = {"auto": ("auto",), "guided": ("guiado",), "brief": ("breve",), "exam": ("examen",)}
LARGEST_LIMIT = 10**9
LARGEST_SEED = 10**20


def plain(word: str) -> str:
    """The word without capitals, accents or spaces, which never tell two names apart."""
    letters = unicodedata.normalize("NFD", word.casefold().replace("→", "->"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter) and not letter.isspace())


def choose(choices: Choices, word: str) -> str | None:
    """The value that the word names, in either language."""
    wanted = plain(word)
    return next((value for value, names in choices.items() if wanted in map(plain, (value, *names))), None)


def spell(choices: Choices, value: str, lang: str) -> str:
    """The value's name in a language."""
    return choices[value][0] if lang == "es" and choices[value] else value


def chosen(word: str, choices: Choices, lang: str) -> str:
    """As `choose`, where anything else is an error."""
    value = choose(choices, word)
    if value is None:
        raise InputError("value", value=word, choices=", ".join(spell(choices, name, lang) for name in choices))
    return value


def whole_number(word: str, low: int, high: int) -> int:
    if not (word.isascii() and word.removeprefix("-").isdigit() and len(word) < 30 and low <= int(word) <= high):
        raise InputError("whole_number", low=low, high=high, value=word)
    return int(word)
