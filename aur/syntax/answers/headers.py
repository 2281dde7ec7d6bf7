"""The heading that a teacher gave a column of answers: whether it asks about the student, or which question it is."""

from __future__ import annotations

import re
import unicodedata
from typing import Literal

Personal = Literal["version", "email", "id", "other", "name"]

_WORD = r"(?:pregunta|question|respuesta|answer|response|ejercicio|exercise|ej\.?|[pqr]\.?)"
_NUMBERED = re.compile(rf"{_WORD}?\s*(?P<number>[0-9]{{1,3}})\b(?![/-]\d)(?P<wording>.*)")
_ANSWER = re.compile(r"(?:respuesta|response|answer)\s*[0-9]{1,3}\b")
_FORMULA = re.compile(r"\w\((?!e?s\))|[{}=¬∨∀∃]")
"""The `(s)` of `Apellido(s)` is no argument."""
_PERSONAL: dict[Personal, str] = {
    "version": r"version|^modelo?",
    "email": r"correo|e?-?mail",
    "id": r"id|dni|nie|nif|nia|niu|matricula|expediente|legajo|carnet?|identificador|identifier|usuario|user ?(?:name)?"
    r"|student (?:number|no)|(?:numero|codigo) de (?:alumn[oa]|estudiante|cuenta|control)",
    "other": r"marca temporal|timestamp|^(?:estado|state|status|fecha|date|hora|comenzado|started|start time|finalizado"
    r"|completed|completion|completado|tiempo|time|duracion|duration|calificacion|grade|puntuacion|score|total|notas?"
    r"|grupo|group|institucion|institution|departamento|department|comentarios?|comments?|observaciones|remarks|notes)",
    "name": r"nombres?|apellidos?|alumn[oa]s?|estudiantes?|(?:first|last|sur|full)?name|students?",
}
"""The words that tell each. The first that a heading has decides: `Nombre de usuario` is no name."""
_JOINING = "y o e de del tu su el la and or your the of first last full completo electronico address s escribe enter"
_ROW_NUMBER = ("no", "n.o", "n°", "n", "#", "num", "numero")
_LEADING = 40
"""How far into a heading those words are looked for."""


def simplified(text: str) -> str:
    """In lower case, with no accents and single spaces."""
    letters = (each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
    return " ".join("".join(letters).split())


def personal(heading: str) -> Personal | None:
    """What a simplified heading asks about the student, if that is what it does.

    One with a number is a question, unless it has only such words: `1. Nombre y apellidos`.
    """
    numbered = _NUMBERED.match(heading)
    wording = (numbered["wording"] if numbered else heading).strip(" .:)-")
    if wording in _ROW_NUMBER:
        return "other"
    if has_a_formula(wording) or (numbered and not is_only_personal(wording)):
        return None
    # MS Forms numbers a heading that it has used already, as in Name2.
    found = (role for role, words in _PERSONAL.items() if re.search(rf"\b(?:{words})\d?\b", wording[:_LEADING]))
    return next(found, None)


def is_only_personal(wording: str) -> bool:
    rest = re.sub(rf"\b(?:{'|'.join(_PERSONAL.values())})\b", " ", wording)
    return rest != wording and set(re.findall(r"\w+", rest)) <= set(_JOINING.split())


def question_number(heading: str) -> int | None:
    """The 2 of `P2`, `Respuesta 2` or `2. Unifica…`."""
    found = _NUMBERED.match(heading)
    return int(found["number"]) if found else None


def says_answer(heading: str) -> bool:
    """Whether it is an `Answer 2`. A `Question 2` beside it then holds the wording or the points."""
    return _ANSWER.match(heading) is not None


def has_a_formula(text: str) -> bool:
    return _FORMULA.search(text) is not None
