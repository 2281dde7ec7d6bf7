"""The HTML that a platform's editor makes of an answer, as the lines that the student saw."""

from __future__ import annotations

import re
from dataclasses import dataclass
from html.parser import HTMLParser

from aur.syntax.sources import lines_of

_OPENING = re.compile(r"\s*<(?:!doctype|html|body|p|div|span|ol|ul|pre|h[1-6]|table)[\s>]|.*<br ?/?>", re.IGNORECASE)
_BLOCKS = ("p", "div", "li", "ol", "ul", "tr", "pre", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "br")
_UNSEEN = ("title", "script", "style", "del", "s", "strike")
"""What is struck out is no part of the answer."""
_PICTURES = ("img", "video", "audio", "svg", "object", "iframe")
_INDENT = "    "
_DEEPEST = 10


def is_html(text: str) -> bool:
    """Some platforms leave it in their tables, and others take it out."""
    return _OPENING.match(text) is not None


def lines_of_a_cell(text: str) -> list[str]:
    return lines_in(text) if is_html(text) else lines_of(text)


def lines_in(html: str) -> list[str]:
    reader = _HtmlReader()
    reader.feed(re.sub(r"<!\[[^<>]*>?", "", html))  # Word's marked sections, on which the parser of some Pythons fails
    reader.close()
    return [line.replace("\xa0", " ").rstrip() for line in reader.lines if line.strip()]


@dataclass
class _OpenList:
    is_numbered: bool
    is_lettered: bool
    next_number: int


class _HtmlReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.lines = [""]
        self._lists: list[_OpenList] = []
        self._has_only_a_marker = False
        """Whether the last line is an item's number, waiting for its text."""
        self._is_preformatted = False
        self._unseen: list[str] = []
        """The tag that hides what is being read, once for each time that it is open."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if self._unseen:
            if tag == self._unseen[0]:
                self._unseen.append(tag)
            return
        if tag in _UNSEEN or (tag == "span" and "line-through" in attributes.get("style", "")):
            self._unseen.append(tag)
        elif tag in ("ol", "ul"):
            is_lettered = attributes.get("type", "1") != "1" or "-alpha" in attributes.get("style", "")
            self._lists.append(_OpenList(tag == "ol", is_lettered, _number(attributes.get("start", ""), 1)))
        elif tag == "li" and self._lists:
            self._start_item(self._lists[-1], attributes.get("value", ""))
        elif tag in _PICTURES:
            self.handle_data(f" <{tag}> ")  # nothing reads this, so the answer goes to the teacher
        elif tag in ("td", "th"):
            self.handle_data(" ")
        elif tag in _BLOCKS:
            self._is_preformatted |= tag == "pre"
            self._end_line()

    def handle_endtag(self, tag: str) -> None:
        if self._unseen:
            if tag == self._unseen[0]:
                self._unseen.pop()
            return
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        if tag == "li":
            self._has_only_a_marker = False
        if tag == "pre":
            self._is_preformatted = False
        if tag in _BLOCKS:
            self._end_line()

    def handle_data(self, data: str) -> None:
        if self._unseen:
            return
        if self._is_preformatted:
            first, *others = data.split("\n")
            self.lines[-1] += first
            self.lines += others
            return
        text = re.sub(r"[ \t\r\n]+", " ", data)
        self.lines[-1] += text.lstrip(" ") if self.lines[-1][-1:] in ("", " ") else text
        self._has_only_a_marker &= not text.strip()

    def _start_item(self, owner: _OpenList, value: str) -> None:
        number = _number(value, owner.next_number)
        owner.next_number = number + 1
        marker = ""
        if owner.is_numbered:
            marker = f"{chr(ord('a') + (number - 1) % 26)}) " if owner.is_lettered else f"{number}. "
        self.lines.append(self._indent(self._lists[:-1]) + marker)
        self._has_only_a_marker = True

    def _end_line(self) -> None:
        if not self._has_only_a_marker:
            self.lines.append(self._indent(self._lists))

    def _indent(self, lists: list[_OpenList]) -> str:
        """What is inside a numbered item is indented, so that its own numbers are taken for steps."""
        return _INDENT * sum(each.is_numbered for each in lists[:_DEEPEST])


def _number(text: str, otherwise: int) -> int:
    return int(text) if re.fullmatch("[0-9]{1,3}", text) else otherwise
