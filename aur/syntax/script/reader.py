"""The statements of a file, a pipe or a paste."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from aur.base import limits
from aur.syntax.labels import label_at
from aur.syntax.programs.typed import OPENINGS, program_end
from aur.syntax.scanning import scan
from aur.syntax.script.layouts import Block, argument_from, block_at, may_be_a_premise
from aur.syntax.script.stretches import Stretch, TextLine, stretches_of
from aur.syntax.sources import Source, lines_of
from aur.syntax.tokens import has

IsCommand = Callable[[str], bool]
"""Whether a word is the name of a command. `pasos.` is one, and `llueve.` may be a premise."""


class Script:
    def __init__(self, lines: Iterable[str], is_command: IsCommand, name: str = "", is_live: bool = False) -> None:
        self.is_command, self.name = is_command, name
        self.is_live = is_live
        """Whether the next line may not have been written yet."""
        self.unfinished = False
        """Whether the text ended in the middle of a statement."""
        self._coming = (TextLine(text.rstrip("\r\n"), number) for number, text in enumerate(lines, 1))
        self._lines: deque[TextLine] = deque()
        """Those that were taken from `_coming`, and put back."""
        self._stretches: deque[Stretch] = deque()
        """Those of the lines that have been looked at. They come before `_lines`."""
        self._never_closed: set[str] = set()

    @classmethod
    def of(cls, text: str, is_command: IsCommand, name: str = "") -> Script:
        return cls(lines_of(text), is_command, name)

    # Statements

    def __iter__(self) -> Iterator[Source]:
        above: deque[Block] = deque(maxlen=limits.ITEMS)
        while first := self._first_stretch():
            if len(first.code) == 1 and first.code[0].text in OPENINGS:
                above.clear()
                yield self._program(first)
                continue
            block = block_at(self, 0, is_after_a_premise=bool(above))
            blocks = argument_from(block, self, above) or [block]
            source = self._source([stretch for each in blocks for stretch in each.stretches], len(blocks) > 1)
            self.unfinished = self.unfinished or blocks[-1].is_unfinished
            self._pass(blocks[-1].stop)
            if len(blocks) == 1 and may_be_a_premise(block):
                above.append(block)
            else:
                above.clear()
            del first, block, blocks  # a long statement cannot afford its tokens twice
            yield source

    def stretch(self, index: int) -> Stretch | None:
        """One that is still to be read. Lines are taken in only as far as they are asked for."""
        while len(self._stretches) <= index and (line := self._take_line()):
            self._stretches += stretches_of(self._with_what_it_leaves_open(line))
        return self._stretches[index] if index < len(self._stretches) else None

    def _pass(self, count: int) -> None:
        for _ in range(count):
            self._stretches.popleft()

    def _first_stretch(self) -> Stretch | None:
        while first := self.stretch(0):
            if not (first.is_blank or self._is_only_a_lead(first) or self._is_a_tables_heading(first)):
                return first
            self._pass(1)
        return None

    def _is_only_a_lead(self, stretch: Stretch) -> bool:
        """A prompt, or a `3.` or `b)` above its statement, as in text copied from a PDF. `b.` is a statement."""
        tokens = stretch.tokens
        if not stretch.code and not stretch.has_stop:
            return True
        label = label_at(tokens, 0)
        is_a_label = label and label.end == len(tokens) and not label.word and label.sign in ("(", ")", ".", "•")
        is_a_number = len(tokens) == 1 and tokens[0].type == "NUMBER" and len(tokens[0].text) < 4
        ends_its_line = (is_a_number and stretch.has_stop) or (bool(is_a_label) and not stretch.has_stop)
        return ends_its_line and self.stretch(1) is not None

    def _is_a_tables_heading(self, stretch: Stretch) -> bool:
        """Whether it is the row of names above the ruling of a Markdown table."""
        if not stretch.line.text.startswith("|") or has(stretch.tokens, "GROUP", "EQUALS"):
            return False
        following = self.stretch(1)
        return following is not None and following.is_blank and "-" in following.line.text

    def _source(self, stretches: Sequence[Stretch], with_its_label: bool = False) -> Source:
        """Each character keeps its line and column. Lines that are left out, as a heading is, are left empty."""
        first = stretches[0]
        start, text = first.text_start(with_its_label), ""
        line, column = Source(first.line.text, "", first.line.number).place(start)
        for number, in_one_line in groupby(stretches, key=lambda stretch: stretch.line.number):
            own = list(in_one_line)
            is_the_last = own[-1] is stretches[-1]
            end = own[-1].end if is_the_last else len(own[-1].line.text)
            if own[0] is not first:
                text += "\n" * max(1, number - line - text.count("\n"))
            text += own[0].line.text[start if own[0] is first else 0 : end]
        return Source(text.rstrip(" \t\n"), self.name, line, column, first.is_query)

    def _with_what_it_leaves_open(self, line: TextLine) -> TextLine:
        """With the next lines, up to the end of its comment, its display or its quote. Alone, if that never comes."""
        while (closer := _awaited(line)) is not None and closer not in self._never_closed:
            more: list[TextLine] = []
            while (not more or closer not in more[-1].text) and (following := self._take_line()):
                more.append(following)
            if not more or closer not in more[-1].text:
                self._lines.extendleft(reversed(more))
                self._never_closed.add(closer)
                break
            line = line._replace(text="\n".join(each.text for each in [line, *more]))
        return line

    def _program(self, opening: Stretch) -> Source:
        """`programa.` and the clauses after it, up to `fin_programa.`, as one statement.

        If that never comes, or another program starts first, the lines are left for the command to take one by one.
        """
        word = self._source([opening])
        self._pass(1)
        self._put_stretches_back()
        self.unfinished = False
        lines, text, number = list[TextLine](), word.text + ".", opening.line.number
        has_ended = False
        while line := self._take_line():
            lines.append(line)
            code = line.text[line.start :]
            if has_ended and code.strip().removesuffix(".") in OPENINGS:
                break
            has_ended = has_ended or code.lstrip().startswith(("?-", "fin.", "end."))
            text += "\n" * (line.number - number) if line.number > number else " "
            number = line.number
            if ending := program_end(code):
                if code[ending.after :].strip():
                    self._lines.appendleft(line._replace(start=line.start + ending.after))
                return word._replace(text=text + code[: ending.end])
            text += code
        self._lines.extendleft(reversed(lines))
        return word

    # Lines as they stand

    def next_line(self) -> str | None:
        """The student's reply to a question. None at the end."""
        self._put_stretches_back()
        line = self._take_line()
        return None if line is None else line.text[line.start :]

    def peek(self) -> Source | None:
        """The next line, which stays to be read."""
        self._put_stretches_back()
        if line := self._take_line():
            self._lines.appendleft(line)
        return line and Source(line.text[line.start :], self.name, line.number, line.start + 1)

    def add(self, lines: Iterable[str]) -> None:
        """More lines, after those of a text that is not being read from a stream."""
        self._lines += [*self._coming, *(TextLine(text, number) for number, text in enumerate(lines, 2))]

    def text_ahead(self) -> str:
        """All that is left of a text that is not being read from a stream. It stays to be read."""
        self._put_stretches_back()
        self.add(())
        return "\n".join(line.text[line.start :] for line in self._lines)

    def put_first(self, line: Source) -> None:
        """A line to be read before the others."""
        self._put_stretches_back()
        indent = line.column - 1
        self._lines.appendleft(TextLine(" " * indent + line.text, line.line, indent))

    def _take_line(self) -> TextLine | None:
        return self._lines.popleft() if self._lines else next(self._coming, None)

    def _put_stretches_back(self) -> None:
        """As the lines that they were cut from."""
        firsts = [each for at, each in enumerate(self._stretches) if at == 0 or each.starts_its_line]
        self._lines.extendleft(stretch.line for stretch in reversed(firsts))
        self._stretches.clear()


def _awaited(line: TextLine) -> str | None:
    """What closes a comment, a display or a quote that goes on past the line; "" if any line does."""
    if "/*" in line.text or line.text.endswith("\\"):
        last = deque(scan(line.text, line.start), maxlen=1)
        if last and last[0].type == "OPEN_COMMENT":
            return "*/"
        if last and last[0].type == "OPEN_QUOTE" and line.text.endswith("\\"):
            return ""
    if "\\" not in line.text and "$$" not in line.text:
        return None
    from aur.syntax.latex import awaited_closer  # for start-up

    return awaited_closer(line.text[line.start :])


def wants_more(text: str, is_command: IsCommand) -> bool:
    """Whether Enter should go on to another line. On an empty line it submits whatever there is."""
    script = Script.of(text, is_command)
    if any(statement.text in OPENINGS for statement in script):
        return False  # its clauses are asked for one by one
    return script.unfinished and bool(text.rpartition("\n")[2].strip())
