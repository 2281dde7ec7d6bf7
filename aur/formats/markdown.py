"""Markdown: CommonMark with GitHub's tables. Terms go in code spans, where nothing is markup."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from aur.explain.lines import Block, Figure, Line, Section, Span, Spans, Table, Trees
from aur.formats import Layout, Sections, handout
from aur.formats.drawing import draw
from aur.formats.spans import WIDTH, span_text, spans_text
from aur.messages import say

_MARKUP = re.compile(r"[\\`*_\[\]<>&#~$]")
_STARTS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_BOLD = ("label", "mark", "change")
_VERDICTS = {"success": "✓ ", "failure": "✗ "}
_NEW_PAGE = '\n<div style="break-before: page"></div>\n\n'


def document(sections: Sections, page: Layout) -> Iterator[str]:
    if page.worksheet:
        yield f"# {say(page.lang, 'documents.problems')}\n\n"
        for number, section in handout.problems(sections):
            yield f"{number}. {_inline(handout.heading(section))}\n"
        yield _NEW_PAGE
    title = page.title or say(page.lang, "documents.solutions" if page.worksheet else "documents.title")
    yield f"# {_inline((Span(title),))}\n"
    for number, section in handout.numbered(sections):
        if number:
            prefix = f"{number}. " if page.worksheet else ""
            yield f"\n## {prefix}{_inline(handout.heading(section))}\n"
        elif not page.title:
            yield "\n---\n"
        yield from _body(section, page.lang)


def _body(section: Section, lang: str) -> Iterator[str]:
    """Indented lines become nested lists, since Markdown would take four spaces for code."""
    open_lists: list[int] = []
    for block, text in handout.all_written(section, _block, lang):
        if not text:
            continue
        if isinstance(block, Line) and block.indent and block.kind != "heading":
            gap = "" if open_lists else "\n"
            open_lists = [indent for indent in open_lists if indent < block.indent] + [block.indent]
            yield f"{gap}{'    ' * (len(open_lists) - 1)}- {text}\n"
        else:
            open_lists = []
            yield f"\n{text}\n"


def _block(block: Block) -> str:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figure):
        return _block(block.in_characters) if block.in_characters else ""
    if isinstance(block, Trees):
        drawing = "\n".join(spans_text(line.spans, True) for line in draw(block, True, WIDTH)).strip("\n")
        fence = _fence(drawing, 3)
        return f"{fence}text\n{drawing}\n{fence}"
    if block.kind in ("room", "page"):
        return "&nbsp;" if block.kind == "room" else _NEW_PAGE.strip()
    if block.kind == "box":
        return f"| {_inline(block.spans)} | {' '.join(['&emsp;'] * 20)} |\n| :-- | :-- |"
    if block.kind in _VERDICTS:
        spans = tuple(span._replace(role="label") if span.role == "words" else span for span in block.spans)
        return _VERDICTS[block.kind] + _inline(spans)
    text = _inline(block.spans)
    return f"### {text}" if block.kind == "heading" else _STARTS_A_BLOCK.sub(r"\1\\\2", text)


def _table(table: Table) -> str:
    titles = table.header or ((),) * len(table.rows[0])
    header, *rows = ([_inline(cell).replace("|", r"\|") for cell in row] for row in (titles, *table.rows))
    rule = ["--:" if column in table.right else ":--" for column in range(len(header))]
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *rows))


def _inline(spans: Spans) -> str:
    """Bold runs alternate with plain ones, and `**` only works where it does not touch a letter outside."""
    spans = tuple(span._replace(role="mark" if span.role == "change" else span.role, math=False) for span in spans)
    text = ""
    for bold, run in groupby(handout.merged(spans), key=lambda span: span.role in _BOLD):
        part = "".join(map(_span, run))
        if bold and part.strip():
            part = _inside_spaces(part, f"**{part.strip(' ')}**")
        if text[-1:].isalnum() and part.startswith("**"):
            text = f"{text[:-1]}&#{ord(text[-1])};"
        elif text.endswith("**") and part[0].isalnum():
            part = f"&#{ord(part[0])};{part[1:]}"
        text += part
    return text.strip(" ")


def _span(span: Span) -> str:
    if span.role not in ("term", "mark"):
        return _MARKUP.sub(r"\\\g<0>", span_text(span, symbols=True))
    if span.text.startswith(" = "):
        return " = " + _code(span.text[3:])
    return _code(span.text)


def _code(text: str) -> str:
    bare = text.strip(" ")
    if not bare:
        return text
    fence = _fence(bare, 1)
    padding = " " if bare[0] == "`" or bare[-1] == "`" else ""
    return _inside_spaces(text, f"{fence}{padding}{bare}{padding}{fence}")


def _inside_spaces(text: str, replacement: str) -> str:
    """The replacement, with a space on each side where the text has one."""
    before = " " if text.startswith(" ") else ""
    after = " " if text.endswith(" ") else ""
    return before + replacement + after


def _fence(text: str, shortest: int) -> str:
    """A run of backticks longer than any in the text."""
    return "`" * max([shortest, *(len(run) + 1 for run in re.findall("`+", text))])
