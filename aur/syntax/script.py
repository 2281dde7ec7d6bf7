"""Lines of text cut into statements, one at a time, so that a bad statement does not take its neighbours along.

A statement ends at its full stop. Without one it ends with its line, unless the line is left hanging (an open
bracket, a trailing operator) or the next line goes on with an operator or a comma.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from aur.base import limits
from aur.base.errors import InputError
from aur.messages import harmless
from aur.problems import Problem
from aur.syntax import grammar
from aur.syntax.formula_calls import (
    consequences,
    depths,
    is_a_formulas_dot,
    opening,
    starts_a_conclusion,
    starts_another_statement,
)
from aur.syntax.latex import DISPLAYS
from aur.syntax.names import JOINING_WORDS, QUESTION_SIGNS, clean_sign
from aur.syntax.operators import INFIX
from aur.syntax.rewriting import Rewritten, quoted_text, without_comments
from aur.syntax.statements import problem_or_command, read
from aur.syntax.wrapping import BRANCH, HEADING, INVISIBLE, MULTIEQUATION, lead_length, unwrap_term

_SHORT = 10_000
_TITLE = 4_000
_TALLEST = 5_000
PROGRAM_END = re.compile(r"(?:^|(?<=\.)\s|(?<=\.\s))\s*(fin_programa|end_program)\s*(?:\.|$)")
_PROGRAM_OPENING = r"programa?(?=\.\s)"
_BLANKS = re.compile(rf"[\s{INVISIBLE}]+")


def lines_of(text: str) -> list[str]:
    """As an editor counts them. `str.splitlines` also splits at the form feeds of text copied from a PDF."""
    return re.split(r"\r\n|\r|\n", text.removesuffix("\n"))


class Source(NamedTuple):
    """A statement's text and where it starts."""

    text: str
    file: str = ""
    line: int = 1
    column: int = 1
    is_query: bool = False
    """Whether `?-` came before it."""

    def place(self, offset: int) -> tuple[int, int]:
        """The line and column in the file of an offset into the text."""
        breaks = self.text.count("\n", 0, offset)
        return self.line + breaks, offset - self.text.rfind("\n", 0, offset) + (0 if breaks else self.column - 1)

    def inside_call(self, name: str) -> Source:
        """The statement as the argument of a command. Its characters keep their places in the file."""
        opening = f"{name}("
        closing = "\n)" if "%" in self.text else ")"  # out of a comment's reach
        return self._replace(text=opening + self.text + closing, column=self.column - len(opening))

    @property
    def file_and_line(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def too_long(self) -> bool:
        return len(self.text.encode("utf-8", "replace")) > limits.STATEMENT_BYTES


class _Line(NamedTuple):
    """What is left to read of a line. Lines that a comment spans count as one."""

    text: str
    number: int
    start: int = 0

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip())


class _Stretch(NamedTuple):
    """The part of one line that belongs to a statement."""

    line: _Line
    end: int
    code: str
    """Its text without comments and wrapping, and with each quoted text as a plain name."""
    rest: int | None = None
    """Where the line goes on, if something ended the statement."""


class Script:
    """The statements of a file, a pipe or a paste."""

    def __init__(self, lines: Iterable[str], name: str = "") -> None:
        self.name = name
        self.unfinished = False
        """Whether the text ended in the middle of its last statement."""
        self._lines = (_Line(text.rstrip("\r\n"), number) for number, text in enumerate(lines, 1))
        self._unread: deque[_Line] = deque()
        self._never_closed: set[str] = set()
        self._awaits_formulas = False
        """Whether the text ended inside the parentheses of a command that takes formulas."""

    @classmethod
    def of(cls, text: str, name: str = "") -> Script:
        return cls(lines_of(text), name)

    def __iter__(self) -> Iterator[Source]:
        while stretches := self._next_statement():
            first = stretches[0].line
            line, column = Source(first.text, "", first.number).place(first.start)
            text = _text(stretches)
            text = self._program(stretches[-1]) if re.fullmatch("programa?", text) else text
            self.unfinished = self.unfinished or self._awaits_formulas
            is_query = first.text[: first.start].rstrip().endswith("?-")
            yield Source(text, file=self.name, line=line, column=column, is_query=is_query)

    def _program(self, first: _Stretch) -> str:
        """`programa.` and the clauses after it, up to `fin_programa.`, as one statement.

        If that never comes, or another program starts first, the lines are left for the command to take one by one.
        """
        word, lines = first.line.text[first.line.start : first.end], list[_Line]()
        text, number = word + ".", first.line.number
        while line := self._take():
            lines.append(line)
            if re.fullmatch(r"\s*programa?\.\s*", line.text) and re.search(r"(?m)^\s*(?:\?-|(?:fin|end)\.)", text):
                break
            text += "\n" * (line.number - number) if line.number > number else " "
            found, number = PROGRAM_END.search(line.text, line.start), line.number
            text += line.text[line.start : found.end(1) if found else None]
            if found:
                self._unread.appendleft(line._replace(start=found.end()))
                return text
        self._unread.extendleft(reversed(lines))
        self.unfinished = False
        return word

    def add(self, lines: Iterable[str]) -> None:
        """More lines, after those of a text that is not being read from a stream."""
        self._unread += [*self._lines, *(_Line(text, number) for number, text in enumerate(lines, 2))]

    def next_line(self) -> str | None:
        """The next line as it stands: the student's reply to a question. None at the end."""
        line = self._take()
        return None if line is None else line.text[line.start :]

    def peek(self) -> Source | None:
        """The next line, which stays to be read."""
        if line := self._take():
            self._unread.appendleft(line)
        return line and Source(line.text[line.start :], self.name, line.number, line.start + 1)

    def text_ahead(self) -> str:
        """All that is left of a text that is not being read from a stream. It stays to be read."""
        self.add(())
        return "\n".join(line.text[line.start :] for line in self._unread)

    def put_first(self, line: Source) -> None:
        """A line to be read before the others."""
        indent = line.column - 1
        self._unread.appendleft(_Line(" " * indent + line.text, line.line, indent))

    def _take(self) -> _Line | None:
        return self._unread.popleft() if self._unread else next(self._lines, None)

    def _put_back(self, stretches: list[_Stretch]) -> None:
        self._unread.extendleft(stretch.line for stretch in reversed(stretches))

    def _next_statement(self) -> list[_Stretch]:
        last = self._first_stretch()
        if last is None:
            return []
        stretches, depth, equation = [last], _depth(last.code), "=" in last.code
        self.unfinished = False
        while last.rest is None:
            gap, following = self._up_to_code()
            if following is None:
                self.unfinished = depth > 0 or _hangs(last.code)
                break
            if not _continues(stretches[0], last, following, depth, equation):
                self._put_back([*gap, following])
                break
            stretches += [*gap, following]
            last, depth, equation = following, depth + _depth(following.code), equation or "=" in following.code
        if depth > 0 and (cut := _start_of_good_statement(stretches)):
            self._put_back(stretches[cut:])
            return stretches[:cut]
        if last.rest is not None and last.rest < len(last.line.text):
            self._unread.appendleft(last.line._replace(start=last.rest))
        return stretches

    def _first_stretch(self) -> _Stretch | None:
        """Pass over blanks, comments, prompts and labels."""
        while line := self._take():
            line = line._replace(start=_after_lead(line))
            if _is_lone_label(line) and (following := self._take()):
                self._unread.appendleft(following)
                continue
            if self._is_table_heading(line):
                continue
            stretch = self._with_formulas(line) or self._with_its_conclusion(self._scan(line))
            if _after_lead(stretch.line) > line.start:  # a comment of several lines was in the way
                self._unread.appendleft(stretch.line)
            elif stretch.code.strip() or stretch.rest is not None:
                return stretch
        return None

    def _with_formulas(self, line: _Line) -> _Stretch | None:
        """A command that takes formulas goes on until its parenthesis closes, past `1. `, `∀x. ` and any new line.

        If it never closes, it is left to the usual rules, and so it is at a line that is surely another statement.
        """
        start = opening(line.text, line.start)
        if start is None:
            return None
        level = line.text.count("(", line.start, start)
        is_a_block = without_comments(line.text).rstrip().endswith("(")
        lines, depth = [line], 0
        while len(lines) <= _TALLEST:
            code = Rewritten(lines[-1].text[lines[-1].start :]).code
            for end, depth in depths(code, depth, level):  # noqa: B020
                if depth == 0:
                    text = "\n".join(each.text for each in lines)
                    return self._scan(line._replace(text=text), after=len(text) - len(code) + end)
            may_have_ended = code.rstrip().endswith(".") and not is_a_block
            if may_have_ended and depth != level:
                break
            if (following := self._take()) is None:
                self._awaits_formulas = not may_have_ended
                break
            lines.append(following)
            is_a_formula = following.text.strip() and "=" not in following.text
            if starts_another_statement(following.text) or (may_have_ended and not is_a_formula):
                break
        self._unread.extendleft(reversed(lines[1:]))
        return None

    def _with_its_conclusion(self, first: _Stretch) -> _Stretch:
        """Premises that have a line each, and no full stops, are one statement with the `⊨ C` below them."""
        if not _may_be_a_premise(first) or _shape([first]):
            return first
        stretches = [first]
        while len(stretches) <= limits.ITEMS and (line := self._take()):
            start = _after_lead(line)
            stretches.append(_Stretch(line, len(line.text), _plain(without_comments(line.text[start:]))))
            if starts_a_conclusion(line.text[start:]):
                text = "\n".join(each.line.text for each in stretches)
                return self._scan(first.line._replace(text=text), after=len(text) - len(line.text) + start)
            if not _may_be_a_premise(stretches[-1]):
                break
        self._put_back(stretches[1:])
        return first

    def _is_table_heading(self, line: _Line) -> bool:
        """Whether it is the row of names above the rule of a Markdown table."""
        if not line.text.startswith("|") or set(line.text) & set("([=") or not (following := self._take()):
            return False
        self._unread.appendleft(following)
        return "-" in following.text and not following.text.strip(" |:-")

    def _up_to_code(self) -> tuple[list[_Stretch], _Stretch | None]:
        """The next lines that hold no code, and the one after them if there is one."""
        gap: list[_Stretch] = []
        while line := self._take():
            stretch = self._scan(line)
            if stretch.code.strip() or stretch.rest is not None:
                return gap, stretch
            gap.append(stretch)
        return gap, None

    def _scan(self, line: _Line, after: int | None = None) -> _Stretch:
        """Read a line up to a full stop or its end. What comes before `after` is a call, and is not looked into."""
        if after is None:
            line = self._with_system(line)
        code, position, end = ["" if after is None else "q(q)"], after or line.start, len(line.text)
        while found := _landmarks().search(line.text, position):
            code.append(line.text[position : found.start()])
            if (closer := _awaited(found)) is not None and (longer := self._extended(line, closer)):
                line, position, end = longer, found.start(), len(longer.text)
                continue
            if found["end"] and not _is_inside_a_statement(line.text, found.start()):
                end = found.end("end") if len(found["end"]) > 1 else found.start()  # a `$` stays with its partner
                return _Stretch(line, end, _plain("".join(code)), found.end())
            if found["comment"] or found["quote"]:
                return _Stretch(line, len(line.text), "".join([*code, "q"]), len(line.text))
            if found["kept"] or found["end"]:
                code.append(found[0])
            elif found["text"]:
                code.append("q")
            else:
                code.append(" ")
            position = found.end()
            if found[0].startswith("%"):
                end = found.start()
        return _Stretch(line, end, _plain("".join([*code, line.text[position:]])))

    def _with_system(self, line: _Line) -> _Line:
        """A printed system of multiequations, which takes a line for each, as one line."""
        lines = [line]
        if (
            not line.text.rstrip().endswith((")", "∅", ":", "}"))
            or line.text.startswith("(", line.start)
            or not _in_system(line.text[line.start :])
        ):
            return line
        while not lines[-1].text.rstrip().endswith(".") and (following := self._take()):
            if not _in_system(following.text.rstrip(" .")):
                self._unread.appendleft(following)
                break
            lines.append(following)
        return line._replace(text="\n".join(part.text for part in lines))

    def _extended(self, line: _Line, closer: str) -> _Line | None:
        """The line joined with the next ones, up to the first that holds `closer`. None if none does."""
        more = []
        while closer not in self._never_closed and (following := self._take()):
            more.append(following)
            if closer in following.text:
                return line._replace(text="\n".join(part.text for part in [line, *more]))
        self._unread.extendleft(reversed(more))
        self._never_closed.add(closer)
        return None


@cache
def _landmarks() -> re.Pattern[str]:
    """The tokens that decide where a statement ends. Names and numbers matter only for the quotes in them."""
    stop = rf"\.(?:\$+|\\[)\]])?(?=[\s%{INVISIBLE}]|/\*|\Z)"
    return re.compile(
        rf"(?=[%/$\\'\"`‘’“„.0])(?:(?P<skip>{grammar.source_of('COMMENT')}|```\w*\s*$)|(?P<comment>/\*)"
        r"|(?P<kept>\$\$[^$]*?(?=\.?\$\$)\.?\$\$|(?P<display>\$\$(?=\s*$|\s*\\)|(?<![\\/])\\\[|\\begin\{\w+\*?\})"
        r"|\\right\s*\.)"
        rf"|(?P<text>{quoted_text()})|(?P<quote>['\"`‘“][\s\S]*)"
        rf"|(?P<end>(?<![-+*/\\^<>=:.?@#&]){stop}|(?<!\.)\.(?=\s*$))[\s{INVISIBLE}]*)"
    )


def _may_be_a_premise(stretch: _Stretch) -> bool:
    code = stretch.code.strip()
    is_open = stretch.rest is None and bool(code) and not code.endswith((".", ":"))
    return is_open and not re.search(r"(?<![<=])=(?![=>])", code) and not consequences(code) and opening(code) is None


def _is_inside_a_statement(text: str, dot: int) -> bool:
    """Whether a dot is that of `∀x. p(x)` or `s vs. t`, and no full stop."""
    return text.endswith((") vs", "] vs", "} vs", "$ vs", "` vs"), 0, dot) or is_a_formulas_dot(text, dot)


def _awaited(found: re.Match[str]) -> str | None:
    """What closes a comment, a display or a quote that goes on past its line; "" if any line does."""
    if found["comment"]:
        return "*/"
    if opener := found["display"]:
        closer = {"$$": "$$", "\\[": "\\]"}.get(opener) or opener.replace("begin", "end")
        is_display = "begin" not in opener or re.match(rf"\\begin\{{(?:{DISPLAYS})\b", opener)
        return closer if is_display and closer not in found.string[found.end() :] else None
    return "" if (found["quote"] or "").endswith("\\") else None


def _plain(code: str) -> str:
    """The code without LaTeX, and nothing if it only rules a table."""
    if code.lstrip().startswith("|") and not code.strip(" |:-"):
        return ""
    return unwrap_term(code).text if len(code) < _SHORT else code


def _in_system(text: str) -> bool:
    return len(text) < _SHORT and re.fullmatch(rf"\s*(?:{HEADING}|{MULTIEQUATION}|{BRANCH})\s*", text) is not None


def _text(stretches: list[_Stretch]) -> str:
    *before, last = stretches
    lines = [stretch.line.text[stretch.line.start :] for stretch in before]
    return "\n".join([*lines, last.line.text[last.line.start : last.end]]).rstrip(" \t\n")


def _after_lead(line: _Line) -> int:
    """Where the line's code starts, after blanks, comments, prompts and a label."""
    position = line.start
    while True:
        if found := grammar.pattern("COMMENT").match(line.text, position) or _BLANKS.match(line.text, position):
            position = found.end()
        elif length := lead_length(line.text[position : position + 80]):
            position += length
        else:
            return position


def _is_lone_label(line: _Line) -> bool:
    """Whether the line is just `3.` or `b)`, as in text copied from a PDF. `b.` is a statement."""
    label = line.text[line.start : line.start + 20].rstrip()
    if not label or (label[0].isalpha() and label[-1] in ".:") or label[0] == "[" or " " in label:
        return False
    return lead_length(label + " x") > len(label)


def _depth(code: str) -> int:
    return sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))


def _is_infix(token: str) -> bool:
    return clean_sign(token) in INFIX or token in QUESTION_SIGNS


def _hangs(code: str) -> bool:
    """Whether the line stops where a term must follow. A colon does not count: it ends titles."""
    code = code.rstrip()
    if code.endswith((",", "(", "[", "{", "¬", "~", "↔", "⊨", "⊧", "⊢", "∴", "|=", "|-")):
        return True
    if code.endswith(("*", "|")):  # the same sign earlier on opens Markdown's emphasis, or the row of a table
        return not re.search(r"^\s*\||(?:^|\s)\*\*?[^\s*]", code)
    *_, before, last = "", "", *grammar.tokens(" " + code[-30:])
    if last.lower() in JOINING_WORDS:
        return before == ")"
    return _is_infix(last) and last != ":" and bool(before) and not _is_infix(before)


def _continues(first: _Stretch, last: _Stretch, following: _Stretch, depth: int, equation: bool) -> bool:
    """Whether the following line belongs to the statement that has come from `first` as far as `last`."""
    code = following.code.lstrip()
    if not code:
        return True  # a full stop on a line of its own
    hangs = _hangs(last.code)
    if (first.line.start > first.line.indent or not hangs) and _is_labelled(following.line):
        return False
    if depth <= 0 and code[:2] in ("- ", "+ ", "* ", "| ") and first.line.text.lstrip()[:2] == code[:2]:
        return False  # the next item of a list, or the next row of a table
    if hangs:
        return depth > 0 or not last.code.rstrip().endswith(("=", ";")) or _shape([following]) != "pair"
    token = next(grammar.tokens(" " + code[:30]), "")
    if depth > 0:
        return _is_infix(token) or code[0] in ")]}" or following.line.indent > first.line.indent
    if first.line.indent < first.line.start <= following.line.indent and equation and _shape([following]) == "pair":
        return _shape([last]) == "pair"  # the equations of one item of a list, lined up after its label
    could_be_new = equation or not code[len(token) :].startswith(" ")  # as in `-1 = X` or `=(A, B)`
    return _is_infix(token) and not (could_be_new and _shape([following]) in ("pair", "set", "system"))


def _is_labelled(line: _Line) -> bool:
    """Whether the line starts with a prompt, or a label that cannot be an operator."""
    start = line.text.lstrip()[:80]
    return not start.startswith(("*", "–")) and lead_length(start) > 0


def _shape(stretches: list[_Stretch]) -> str | None:
    """What some short lines would be on their own: a shape of problem, "command", or None."""
    text = _text(stretches)
    try:
        found = problem_or_command(read(text)) if len(text) < _SHORT else None
    except InputError:
        return None
    if isinstance(found, Problem):
        return found.shape
    return "command" if found is not None and len(found.name) > 2 and found.name.isalpha() else None


def _start_of_good_statement(stretches: list[_Stretch]) -> int | None:
    """Where a statement that stands on its own begins, among the lines that an unclosed bracket took in."""
    for index in range(max(1, len(stretches) - 20), len(stretches)):
        stretch = stretches[index]
        if stretch.code.strip() and stretch.line.indent <= stretches[0].line.indent and _shape(stretches[index:]):
            return index
    return None


def program_opening(statement: str) -> str | None:
    """The word `programa` or `program`, if the statement is that word followed by a program's clauses."""
    found = re.match(_PROGRAM_OPENING, statement)
    return found[0] if found else None


def with_full_stop(statement: str) -> str:
    """The statement as a file has it. After a comment, the full stop needs a line of its own."""
    last_line = statement.rpartition("\n")[2]
    return statement + ("\n." if "%" in last_line else ".")


def title(statement: str) -> str:
    """A statement on one line, without the comments that would then hide its end."""
    short = statement[:_TITLE]
    if "\n" in short:
        short = without_comments(short)
    line = harmless(re.sub(r"\s*\n\s*", " ", short))
    return line + "…" if len(statement) > _TITLE else line


def wants_more(text: str) -> bool:
    """Whether Enter should go on to another line. On an empty line it submits whatever there is."""
    script = Script.of(text)
    if any(statement.text in ("programa", "program") for statement in script):
        return False  # its clauses are asked for one by one
    return script.unfinished and bool(text.rpartition("\n")[2].strip())
