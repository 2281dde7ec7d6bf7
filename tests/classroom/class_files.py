"""A sheet, answers to it, and the files in which they come."""

import csv
import io
import zipfile

import openpyxl

SHEET = """%! pregunta 1 punto
f(X, c) = f(b, Z).
%! pregunta 2 puntos
g(Y) = g(h(Y)).
%! pregunta 4 puntos
resolvente(¬s(X) ∨ t(X), ¬t(b) ∨ u(c)).
"""
RIGHT = ["{X/b, Z/c}", "no", "¬s(b) ∨ u(c)"]
PARTLY = ["{X/b, Z/c}", "{Y/h(Y)}", "u(c)"]
"""It scores 1."""
NUMBERED = "".join(f"{number}. {answer}\n" for number, answer in enumerate(RIGHT, 1))


def table(*rows, delimiter=","):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    return stream.getvalue()


def rows_of(text, delimiter=","):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff")), delimiter=delimiter))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def scores(result):
    return [(each["student"], each["score"]) for each in result.answers if "student" in each]
