import pytest

from aur.classroom.sheet import written
from aur.commands.textbook import sheet_in


def partial(text):
    sheet = sheet_in(text, "hoja.aur")
    assert not sheet.errors
    return [item.partial for item in sheet.items if not item.is_setting]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("X = a.\nX = b.", [False, False]),
        ("%! parcial\nX = a.\nX = b.", [True, True]),
        ("%! titulo T\nvariables(logica).\n%! Partial\n%! pregunta\nx = a.\nx = b.", [True, True]),
        ("%! pregunta 2 puntos\n%! parcial\nX = a.\nX = b.", [True, False]),
        ("%! ejercicio 1\n%! parcial\nX = a.\nX = b.", [True, False]),
        ("X = a.\n%! partial\nvariables(logica).\nx = b.\nx = c.", [False, True, False]),
    ],
)
def test_it_holds_for_the_sheet_before_any_question_and_later_for_one_statement(text, expected):
    assert partial(text) == expected
    assert partial(written(sheet_in(text, "hoja.aur"))) == expected


def test_it_is_written_after_the_points():
    assert written(sheet_in("%! parcial\nX = a.", "hoja.aur")) == "\n%! pregunta 1 puntos\n%! parcial\nX = a.\n"


@pytest.mark.parametrize("text", ["%! parcial no\nX = a.", "%! pregunta\n%! parcial no\nX = a."])
def test_it_takes_no_argument(text):
    sheet = sheet_in(text, "hoja.aur")
    assert [error.key for _, error in sheet.errors] == ["classroom.directive"]
    assert not sheet.items[0].partial
