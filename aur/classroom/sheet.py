"""A sheet: a `.aur` file whose `%!` lines give it a title, wording and points."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.syntax.directives import LANGUAGE_OF, Directive, Wording, read_directives
from aur.syntax.script.reader import IsCommand, Script
from aur.syntax.sources import Source, with_full_stop
from aur.tutor.exercise import Exercise


class Item(NamedTuple):
    """A statement of a sheet, with what the lines before it say."""

    source: Source
    is_setting: bool = False
    wording: Wording = ()
    points: Decimal = Decimal(1)
    entry: tuple[str, str] | None = None
    """The example or exercise that it belongs to, as ("exercise", "1.6")."""
    partial: bool = False
    """Whether an answer that is partly right earns part of the points."""


class Sheet(NamedTuple):
    items: Sequence[Item]
    title: str = ""
    wording: Wording = ()
    version: int = 0
    is_paper: bool = False
    """Whether it has a title or points."""
    errors: Sequence[tuple[Source, InputError]] = ()
    is_homework: bool = False
    """Whether the page keeps its solutions back."""


class ExamQuestion(NamedTuple):
    item: Item
    """Its statement is written out: it draws nothing and reads no file."""
    settings: Settings
    exercise: Exercise[Any]


class Exam(NamedTuple):
    """A sheet, or one version of it, with its questions worked out."""

    sheet: Sheet
    questions: Sequence[ExamQuestion]

    @property
    def out_of(self) -> Decimal:
        return sum((question.item.points for question in self.questions), Decimal(0))


def read_sheet(text: str, name: str, is_command: IsCommand, is_setting: Callable[[str], bool]) -> Sheet:
    directives = deque(read_directives(text))
    sheet = Sheet(())
    items: list[Item] = []
    errors: list[tuple[Source, InputError]] = []
    coming, has_begun, all_partial = Item(Source("")), False, False
    for source in Script.of(text, is_command, name):
        while directives and directives[0].line <= source.line:
            directive = directives.popleft()
            kind = directive.kind
            has_begun = has_begun or kind in ("question", "example", "exercise")
            try:
                if kind == "text" and not has_begun:
                    sheet = sheet._replace(wording=(*sheet.wording, directive.sentence()))
                elif kind == "partial" and not has_begun:
                    directive.expect_nothing()
                    all_partial = True
                else:
                    sheet, coming = _directed(directive, sheet, coming)
            except InputError as error:
                errors.append((Source("", name, directive.line), error))
        if is_setting(source.text):
            items.append(Item(source, is_setting=True))
        else:
            items.append(coming._replace(source=source, partial=coming.partial or all_partial))
            coming, has_begun = Item(source, entry=coming.entry), True
    if directives:
        errors.append((Source("", name, directives[0].line), InputError("classroom.directive_at_end")))
    return sheet._replace(items=items, errors=errors)


def _directed(directive: Directive, sheet: Sheet, coming: Item) -> tuple[Sheet, Item]:
    """The sheet and its next statement, after one `%!` line."""
    kind = directive.kind
    if kind == "title":
        return sheet._replace(title=directive.rest, is_paper=True), coming
    if kind == "homework":
        directive.expect_nothing()
        return sheet._replace(is_homework=True, is_paper=True), coming
    if kind == "version":
        return sheet._replace(version=directive.version()), coming
    if kind == "text":
        return sheet, coming._replace(wording=(*coming.wording, directive.sentence()))
    if kind in ("example", "exercise"):
        return sheet, coming._replace(entry=(kind, directive.entry_number()))
    if kind == "question":
        return sheet._replace(is_paper=True), coming._replace(points=Decimal(directive.points()))
    if kind == "partial":
        directive.expect_nothing()
        return sheet, coming._replace(partial=True)
    raise directive.not_understood()


def written(sheet: Sheet) -> str:
    """The text that reads back as this sheet."""

    def said(wording: Wording) -> list[str]:
        words = {lang: word for word, lang in LANGUAGE_OF.items()}
        return [f"%! {words[lang]} {sentence}" for lang, sentence in wording]

    lines = []
    if sheet.title:
        lines.append(f"%! titulo {sheet.title}")
    if sheet.version:
        lines.append(f"%! version {sheet.version}")
    if sheet.is_homework:
        lines.append("%! tarea")
    lines += said(sheet.wording)
    entry = None
    for item in sheet.items:
        if not item.is_setting:
            lines.append("")
            if item.entry != entry:
                entry = item.entry
                lines.append(f"%! {' '.join(entry or ())}")
            lines.append(f"%! pregunta {item.points} puntos")
            if item.partial:
                lines.append("%! parcial")
            lines += said(item.wording)
        lines.append(with_full_stop(item.source.text))
    return "\n".join([*lines, ""])


def number_text(number: Decimal, lang: str) -> str:
    text = f"{number.normalize():f}"
    return text.replace(".", ",") if lang == "es" else text
