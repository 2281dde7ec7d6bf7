"""A sheet: a `.aur` file whose `%!` lines give it a title, wording and points."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Choices, Settings, choose
from aur.syntax.directives import LANGUAGE_OF, Wording
from aur.syntax.script import Script, Source
from aur.tutor.tasks.task import Task

_DIRECTIVES: Choices = {
    "title": ("titulo",),
    "question": ("pregunta",),
    "version": (),
    "example": ("ejemplo",),
    "exercise": ("ejercicio",),
    "text": ("texto",),
}
_DIRECTIVE = re.compile(r"\s*%!\s*(\w*):?\s*(.*?)\s*$")
_POINTS = re.compile(r"(?:\d+\W*\s)??\(?(\d{1,4}(?:[.,]\d{1,3})?) *(?:puntos?|points?|pto?s?\.?)\)?", re.IGNORECASE)


class Item(NamedTuple):
    """A statement of a sheet, with what the lines before it say."""

    source: Source
    is_setting: bool = False
    wording: Wording = ()
    points: Decimal = Decimal(1)
    entry: tuple[str, str] | None = None
    """The example or exercise that it belongs to, as ("exercise", "1.6")."""


class Sheet(NamedTuple):
    items: Sequence[Item]
    title: str = ""
    wording: Wording = ()
    version: int = 0
    is_paper: bool = False
    """Whether it has a title or points."""
    errors: Sequence[tuple[Source, InputError]] = ()


class ExamQuestion(NamedTuple):
    item: Item
    """Its statement is written out: it draws nothing and reads no file."""
    settings: Settings
    task: Task[Any]


class Exam(NamedTuple):
    """A sheet, or one version of it, with its questions worked out."""

    sheet: Sheet
    questions: Sequence[ExamQuestion]

    @property
    def out_of(self) -> Decimal:
        return sum((question.item.points for question in self.questions), Decimal(0))


def read_sheet(text: str, name: str, is_setting: Callable[[str], bool]) -> Sheet:
    lines = enumerate(text.splitlines(), 1)
    directives = deque((number, found) for number, line in lines if (found := _DIRECTIVE.match(line)))
    sheet, items, errors = Sheet(()), list[Item](), list[tuple[Source, InputError]]()
    coming, has_begun = Item(Source("")), False
    for source in Script.of(text, name):
        while directives and directives[0][0] <= source.line:
            number, (word, rest) = directives[0][0], directives.popleft()[1].groups()
            kind = choose(_DIRECTIVES, word)
            has_begun = has_begun or kind in ("question", "example", "exercise")
            try:
                if kind == "text" and not has_begun:
                    sheet = sheet._replace(wording=(*sheet.wording, (LANGUAGE_OF[word.lower()], rest)))
                else:
                    sheet, coming = _directed(kind, word, rest, sheet, coming)
            except InputError as error:
                errors.append((Source("", name, number), error))
        if is_setting(source.text):
            items.append(Item(source, is_setting=True))
        else:
            items.append(coming._replace(source=source))
            coming, has_begun = Item(source, entry=coming.entry), True
    errors += [(Source("", name, number), InputError("classroom.directive_at_end")) for number, _ in directives][:1]
    return sheet._replace(items=items, errors=errors)


def _directed(kind: str | None, word: str, rest: str, sheet: Sheet, coming: Item) -> tuple[Sheet, Item]:
    """The sheet and its next statement, after one `%!` line."""
    if kind == "title":
        return sheet._replace(title=rest, is_paper=True), coming
    if kind == "version" and re.fullmatch("[0-9]{1,4}", rest):
        return sheet._replace(version=int(rest)), coming
    if kind == "text":
        return sheet, coming._replace(wording=(*coming.wording, (LANGUAGE_OF[word.lower()], rest)))
    if kind in ("example", "exercise") and rest:
        return sheet, coming._replace(entry=(kind, rest.split()[0]))
    if kind != "question":
        raise InputError("classroom.directive", word=word[:40])
    if not (found := _POINTS.fullmatch(rest or "1 punto")):
        raise InputError("classroom.points")
    return sheet._replace(is_paper=True), coming._replace(points=Decimal(found[1].replace(",", ".")))


def written(sheet: Sheet) -> str:
    """The text that reads back as this sheet."""

    def said(wording: Wording) -> list[str]:
        words = {lang: word for word, lang in LANGUAGE_OF.items()}
        return [f"%! {words[lang]} {sentence}" for lang, sentence in wording]

    lines = [f"%! titulo {sheet.title}"] * bool(sheet.title) + [f"%! version {sheet.version}"] * bool(sheet.version)
    lines += said(sheet.wording)
    entry = None
    for item in sheet.items:
        if not item.is_setting:
            lines += ["", *[f"%! {' '.join(item.entry or ())}"] * (item.entry != entry)]
            lines += [f"%! pregunta {item.points} puntos", *said(item.wording)]
            entry = item.entry
        lines.append(item.source.text + ("\n." if "%" in item.source.text.rpartition("\n")[2] else "."))
    return "\n".join([*lines, ""])


def number_text(number: Decimal, lang: str) -> str:
    text = f"{number.normalize():f}"
    return text.replace(".", ",") if lang == "es" else text
