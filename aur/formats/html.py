"""HTML: one file that needs no network. It holds the whole trace, and its script only hides what is still to come."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from html import escape

from aur.explain.lines import Block, Figure, Frame, Section, Span, Spans, Table, Trees, note_lines
from aur.formats import Layout, Sections, handout, svg
from aur.formats.spans import spans_text
from aur.messages import say

_TAGS = {"label": "b", "term": "code", "mark": "mark", "change": "ins"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def document(sections: Sections, page: Layout) -> Iterator[str]:
    def words(key: str) -> str:
        return escape(say(page.lang, f"documents.{key}"))

    yield f"""<!DOCTYPE html>
<html lang="{page.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<link rel="icon" href="data:,">
<title>{escape(page.title) or words("problems" if page.worksheet else "title")}</title>
<style>
{handout.asset("trace.css")}{handout.asset("page.css")}{_running_header(page.header)}</style>
</head>
<body>
<main class="aur">
"""
    if page.worksheet:
        yield f'<section id="problems">\n<h1>{words("problems")}</h1>\n<ol>\n'
        for number, section in handout.problems(sections):
            yield f'<li>{_heading(section)} <a href="#s{number}">{words("solution")}</a></li>\n'
        yield "</ol>\n</section>\n"
    yield f"<h1>{escape(page.title) or words('solutions' if page.worksheet else 'title')}</h1>\n"
    for number, section in handout.numbered(sections):
        yield from _section(number, section, page)
    controls = "" if page.title else f"{_controls(words)}<script>\n{handout.asset('steps.js')}</script>\n"
    yield f"</main>\n{controls}</body>\n</html>\n"


def _running_header(text: str) -> str:
    """On every printed page but the first. A character that could end the string or the style is given by its code."""
    if not text:
        return ""
    quoted = "".join(each if each.isalnum() or each == " " else f"\\{ord(each):x} " for each in text)
    return (
        f'@page {{ font: 9pt sans-serif; @top-left {{ content: "{quoted}"; }} '
        "@top-right { content: counter(page); } }\n"
        "@page :first { @top-left { content: none; } @top-right { content: none; } }\n"
    )


def steps(frames: Iterable[Frame], lang: str) -> str:
    """A `div` for each frame, to go inside an element of the class `aur`."""
    return "".join(_frames(frames, lang))


def fragment(frames: Iterable[Frame], lang: str = "es") -> str:
    """A trace for a notebook: no script, styles that reach only inside it, and no `$` taken for mathematics."""
    body = steps(frames, lang)
    return (
        f'<div class="aur tex2jax_ignore mathjax_ignore">\n<style>\n{handout.asset("trace.css")}</style>\n{body}</div>'
    )


def _controls(words: Callable[[str], str]) -> str:
    return f"""<nav aria-label="{words("controls")}" hidden>
<select id="go" aria-label="{words("go_to")}"></select>
<button id="all" aria-pressed="false">{words("all")}</button>
<small>{words("keys")}</small>
<button id="back">← {words("back")}</button>
<output id="place"></output>
<button id="next">{words("next")} →</button>
</nav>
"""


def _section(number: int, section: Section, page: Layout) -> Iterator[str]:
    if number:
        prefix = f"<b>{number}.</b> " if page.worksheet else ""
        yield f'<section id="s{number}">\n<h2>{prefix}{_heading(section)}</h2>\n'
    else:
        name = escape(say(page.lang, "documents.summary"))
        yield "<section>\n" if page.title else f'<section aria-label="{name}">\n'
    yield from _frames(section.frames, page.lang)
    if section.notes:
        notes = "".join(block_text(note, page.lang) for note in note_lines(section.notes, page.lang))
        yield f"<footer>{notes}</footer>\n"
    yield "</section>\n"


def _heading(section: Section) -> str:
    parts = [_inline(part) for part in handout.unbroken(section)]
    return "".join(f'<span class="whole">{part}</span>' for part in parts)


def _frames(frames: Iterable[Frame], lang: str) -> Iterator[str]:
    for blocks in handout.written(frames, partial(block_text, lang=lang), lang):
        yield '<div class="step">\n' + "".join([text for _, text in blocks]) + "</div>\n"


def block_text(block: Block, lang: str) -> str:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Trees):
        return _trees(block, lang)
    if isinstance(block, Figure):
        from aur.formats.figures.svg import pictures  # for start-up

        return pictures(block, lang)
    if block.kind == "heading":
        return f"<h3>{_inline(block.spans)}</h3>\n"
    classes: list[str] = [] if block.kind == "text" else [block.kind]
    if block.keep:
        classes.append("keep")
    attributes = f' class="{" ".join(classes)}"' if classes else ""
    if block.indent:
        attributes += f' style="--in:{block.indent}"'
    return f"<p{attributes}>{_inline(block.spans)}</p>\n"


def _table(table: Table) -> str:
    def row(cells: tuple[Spans, ...], tag: str) -> str:
        openings = [f'<{tag} class="number">' if column in table.right else f"<{tag}>" for column in range(len(cells))]
        shown = [f"{opening}{_inline(cell)}</{tag}>" for opening, cell in zip(openings, cells, strict=True)]
        return f"<tr>{''.join(shown)}</tr>\n"

    head, body = row(table.header, "th"), "".join(row(cells, "td") for cells in table.rows)
    return f'<div class="wide"><table>\n<thead>{head}</thead>\n<tbody>\n{body}</tbody>\n</table></div>\n'


def _trees(trees: Trees, lang: str) -> str:
    figures = []
    for caption, root in trees.trees:
        name = f"{say(lang, 'documents.tree')} {spans_text(caption, symbols=True)}".strip()
        above = f"<figcaption>{_inline(caption)}</figcaption>" if caption else ""
        figures.append(f'<figure class="wide">{above}{svg.picture(root, name, trees.math)}</figure>\n')
    return f'<div class="trees">\n{"".join(figures)}</div>\n'


def _inline(spans: Spans) -> str:
    return "".join(map(_span, handout.merged(spans)))


def _span(span: Span) -> str:
    text = escape(span.text, quote=False)
    if span.role == "symbol":
        return f"<var>{text}<sub>{escape(span.sub)}</sub></var>" if span.sub else f"<var>{text}</var>"
    if span.role == "bar":
        return f'<span class="bar" style="--units:{len(span.text)}"></span>'
    if span.math and len(span.text) <= 2000:
        return f'<{_TAGS[span.role]} class="math">{_math(span.text)}</{_TAGS[span.role]}>'
    return f"<{_TAGS[span.role]}>{text}</{_TAGS[span.role]}>" if span.role in _TAGS else text


def _math(text: str) -> str:
    parts = []
    for name, index, other in handout.math_pieces(text):
        if not name:
            parts.append(escape(other, quote=False))
        elif index:
            parts.append(f"<i>{name}</i><sub>{index}</sub>")
        else:
            parts.append(f"<i>{name}</i>")
    return "".join(parts)
