"""The journal as one document, with every statement answered again."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain

from aur.base.settings import ALGORITHMS, spell
from aur.commands.interpreter import answer
from aur.commands.journal import Entry
from aur.explain.lines import Frame, Report, Section, bare_text, note_lines, result_report
from aur.explain.unification.runs import stated
from aur.explain.wording import wording_lines
from aur.formats import Layout, document, jsonlines
from aur.messages import say
from aur.syntax.sources import title


def retell(entries: Iterable[Entry], format_name: str, page: Layout, only_work: bool) -> Iterator[str]:
    def reports(entries: Iterable[Entry]) -> Iterator[tuple[Entry, Report]]:
        for entry in entries:
            settings = entry.request.settings
            settings = settings._replace(lang=page.lang, pause=False, trees=settings.trees or format_name == "html")
            settings = settings._replace(full=settings.full or page.worksheet)
            if entry.summary:
                if not page.worksheet and format_name != "json":
                    yield entry, result_report(partial(list, entry.summary), list)
            elif entry.is_work or not only_work:
                report = answer(entry.request._replace(settings=settings))
                if page.worksheet and report.exercises:
                    drawn = entry.request._replace(settings=entry.request.settings._replace(program=report.program))
                    yield from reports(Entry(drawn._replace(text=text)) for text in report.exercises)
                else:
                    yield entry, report

    if format_name == "json":
        return (jsonlines.line(jsonlines.record(entry.request.text, report)) for entry, report in reports(entries))
    return document(format_name, lambda: (_section(*told, page.lang) for told in reports(entries)), page)


def _section(entry: Entry, report: Report, lang: str) -> Section:
    """A problem is headed by its clean form, whatever was typed, and by its algorithm if one was chosen."""
    if report.title:
        return Section("", report.title, report.lazily())
    statement, labels, algorithm = entry.request.text, [entry.label], entry.request.settings.algorithm
    if report.read and not entry.label:
        statement = report.read
    if report.problem:
        statement = bare_text(stated(report.problem, entry.request.voice))
        if algorithm != "auto":
            labels.append(say(lang, "session.algorithm", name=spell(ALGORITHMS, algorithm, lang)))
    label = ", ".join(filter(None, labels))
    frames = chain([Frame([*wording_lines(entry.wording, lang), *note_lines(report.doubts, lang)])], report.lazily())
    return Section(
        statement=title(statement),
        label=label[:1].upper() + label[1:],
        frames=frames,
        notes=report.notes,
        math=bool(report.terms) and entry.request.voice.math,
    )
