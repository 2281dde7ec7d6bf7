"""The tables that each platform exports. docs/platforms.md says what each description was checked against.

Every pattern is matched against a whole heading or cell, in lower case and with no accents. English comes first, and
then Spanish.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from aur.classroom.answers import MoodleTable

Use = Literal[
    "name", "email", "id", "participant", "version", "status", "attempt", "moment", "text", "wording", "other"
]
"""What a column holds. A `text` has all of a student's answers, numbered, and a `wording` a question as they saw it."""


class TableLayout(NamedTuple):
    name: str
    signs: Sequence[str]
    """It is this layout if each of them matches some heading."""
    own: Mapping[Use, str] = {}
    """The columns that the platform adds."""
    asked: str | None = "(?P<wording>.+)"
    """The columns that students fill in, if it has any."""
    finished: str = ".+"
    """The status of an attempt that was sent."""
    has_empty_columns: bool = False
    """Whether a text between the questions gets a column too."""
    comma: str = ","
    """How it may write one inside an answer."""
    moodle_table: MoodleTable = ""
    """Which of Moodle's it is, since each does its own damage to a text."""

    def fits(self, headings: Sequence[str]) -> bool:
        return all(any(re.fullmatch(sign, heading) for heading in headings) for sign in self.signs)

    def use_of(self, heading: str) -> Use | None:
        return next((use for use, pattern in self.own.items() if re.fullmatch(pattern, heading)), None)


_MOODLE_SURNAME = r"last name|surname|apellido\(s\)|apellidos?"
_MOODLE_STATUS = "state|status|estado|estatus"
_MOODLE_GRADE = r"(?:grade|calificacion) ?/ ?[\d.,]+"
_MOODLE_RESPONSE = r"(?:response|respuesta) \S+"
_MOODLE_IDENTITY: Mapping[Use, str] = {
    "email": "email address|direccion de correo(?: electronico)?|direccion email",
    "id": "id number|numero de id|username|nombre de usuario",
}

MOODLE_RESPONSES = TableLayout(
    "moodle_responses",
    signs=(_MOODLE_SURNAME, _MOODLE_RESPONSE, f"{_MOODLE_STATUS}|{_MOODLE_GRADE}"),
    own={
        "name": f"{_MOODLE_SURNAME}|first name|nombre",
        **_MOODLE_IDENTITY,
        "status": _MOODLE_STATUS,
        "moment": "started(?: on)?|comenzado(?: el| en)?",
        "wording": r"(?:question|pregunta) \S+",
    },
    asked=f"(?P<wording>{_MOODLE_RESPONSE}|version)",
    finished="finished|submitted|finalizado|terminado|enviado",
    moodle_table="quiz",
)
MOODLE_GRADES = TableLayout("moodle_grades", signs=(_MOODLE_SURNAME, _MOODLE_STATUS, _MOODLE_GRADE), asked=None)

WORKSHEET_COLUMNS = {
    "grade": "grade|calificacion",
    "maximum": "maximum grade|calificacion maxima",
    "can_change": "grade can be changed|la calificacion puede (?:ser cambiada|cambiarse)",
    "modified": r"last modified \(grade\)|ultima modificacion \(calificacion\)",
    "comments": "feedback comments|comentarios de retroalimentacion",
}
_IDENTIFIER = "identifier|identificador"
MOODLE_WORKSHEET = TableLayout(
    "moodle_worksheet",
    signs=(_IDENTIFIER, WORKSHEET_COLUMNS["grade"], WORKSHEET_COLUMNS["modified"]),
    own={
        "participant": _IDENTIFIER,
        "name": "full name|nombre completo",
        **_MOODLE_IDENTITY,
        "status": _MOODLE_STATUS,
        "text": "online text|texto en linea",
    },
    asked=None,
    finished="(?:submitted for grading|enviado para calificar).*",
    moodle_table="worksheet",
)
DRAFT = "draft|borrador"
"""How its status starts, for work that was saved and never sent."""

MICROSOFT_FORMS = TableLayout(
    "microsoft_forms",
    signs=("start time|hora de inicio", "completion time|hora de finalizacion"),
    own={
        "name": "name|nombre",
        "email": "email|correo electronico",
        "moment": "completion time|hora de finalizacion",
        # Its ID counts the rows, and is no student's.
        "other": "id|start time|total points|quiz feedback|last modified time|grade posted time|language"
        "|(?:points|feedback) - .*"
        "|hora de .*|total de puntos|comentarios del cuestionario|idioma|(?:puntos|comentarios)(?::| -) .*",
    },
)

GOOGLE_FORMS = TableLayout(
    "google_forms",
    signs=("timestamp|marca temporal",),
    own={
        "email": "email address|username|direccion de correo electronico|nombre de usuario",
        "moment": "timestamp|marca temporal",
        "other": r"(?:total )?score|puntuacion(?: total)?|.* \[(?:score|feedback|puntuacion|comentarios?)\]",
    },
)

CANVAS = TableLayout(
    "canvas",
    signs=("section_id", "n correcta?"),
    own={
        "name": "name|nombre",
        "id": "id|identificador",
        "attempt": "attempt|intento",
        "moment": "submitted|entregado",
    },
    asked=r"\d+: ?(?P<wording>.*)",
    has_empty_columns=True,
    comma="\\,",
)

CANVAS_NEW_QUIZZES = TableLayout(
    "canvas_new_quizzes",
    signs=("itemid", "itemtype", "earnedpoints"),
    own={
        "name": "name",
        "id": "id",
        "attempt": "attempt",
        "moment": "submitted",
        "other": "sisid|section(?:ids|names|sisids)|elapsedtime|itemid|itemtype|earnedpoints|status"
        "|numberofcorrect|numberofincorrect|noresponse|pointspossible|overallscore",
    },
)

TABLE_OF_MARKS = TableLayout(
    "table_of_marks",
    signs=("student|estudiante", "score|nota", "out of|sobre", "to review|por revisar"),
    own={"name": "student|estudiante", "email": "email|correo", "id": "id", "status": "score|nota"},
    asked=r"(?P<wording>(?:answer|respuesta) \d+|version)",
)

OWN_TABLE = TableLayout("own_table", signs=())
"""A teacher's own: a column for the student, and one for each question."""

_PLATFORMS = (
    MOODLE_WORKSHEET,
    MOODLE_RESPONSES,
    MOODLE_GRADES,
    MICROSOFT_FORMS,
    CANVAS,
    CANVAS_NEW_QUIZZES,
    GOOGLE_FORMS,
    TABLE_OF_MARKS,
)


def state_in(status: str) -> str:
    """Without what Moodle adds after it: `Draft (not submitted) - Graded - 2 days late`."""
    return status.partition(" - ")[0]


def layout_of(headings: Sequence[str]) -> TableLayout:
    return next((layout for layout in _PLATFORMS if layout.fits(headings)), OWN_TABLE)
