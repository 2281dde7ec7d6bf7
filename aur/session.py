"""A run of aur: statements come in, settings change, answers go out, and no statement can bring it down."""

from __future__ import annotations

import io
import os
import random
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, cast

from aur import files, limits
from aur.algorithms.outcomes import Picks
from aur.errors import InputError
from aur.explain.lines import Block, Frame, Kind, Line, Report, Span
from aur.explain.voice import Voice
from aur.formats import Page, jsonlines, text
from aur.interpreter import Posed, Request, answer, questioned, understand
from aur.journal import Entry, Journal, title
from aur.messages import harmless, say
from aur.output import Output
from aur.settings import Settings
from aur.syntax.script import Script, Source

if TYPE_CHECKING:
    from aur.repl.keyboard import Keyboard


class Leave(Exception):
    """`fin.`: the end of the file it is in or, outside any file, of the program."""


class Session:
    def __init__(
        self, settings: Settings, output: Output, form: str = "text", worksheet: bool = False, seed: int | None = None
    ) -> None:
        self.settings, self.output, self.form, self.worksheet = settings, output, form, worksheet
        self.random = random.Random(seed)
        self.journal = Journal()
        self.failed = False
        """Whether some statement or file could not be read."""
        self.in_repl = False
        self.open_files: list[str] = []
        self.replies: Script | None = None
        """What is left of the text typed or pasted at the prompt. It answers questions before the keyboard does."""
        self._verdicts: Counter[str] = Counter()
        self._shown = self._warned = False
        self._previous = ""

    @property
    def voice(self) -> Voice:
        return Voice(self.settings)

    @property
    def at_keyboard(self) -> bool:
        """Whether a person is there to answer."""
        return self.in_repl or (self.output.on_terminal and sys.stdin is not None and sys.stdin.isatty())

    @cached_property
    def keyboard(self) -> Keyboard:
        from aur.repl.keyboard import open_keyboard  # prompt_toolkit is slow to import, and garbles pipes

        return open_keyboard(self)

    @cached_property
    def standard_input(self) -> Script:
        stream = getattr(sys.stdin, "buffer", None)
        return Script(files.read_lines(cast(io.BufferedReader, stream)) if stream else sys.stdin or (), "<stdin>")

    # Running

    def run_file(self, path: str) -> None:
        """Run a file's statements. What it sets ends with it."""
        real = os.path.realpath(path.replace("\0", ""))
        if real in self.open_files:
            raise InputError("load_cycle", name=path)
        with files.open_file(path) as stream, self.own_settings():
            self.open_files.append(real)
            try:
                self.run_script(Script(files.read_lines(stream), path))
            except Leave:
                pass
            finally:
                self.open_files.pop()

    @contextmanager
    def own_settings(self) -> Iterator[None]:
        before = self.settings
        try:
            yield
        finally:
            self.settings = before

    def run_script(self, script: Iterable[Source]) -> None:
        """Run statements to the end, and then count the answers graded among them."""
        outer, self._verdicts = self._verdicts, Counter()
        try:
            for source in script:
                self.run(source)
        except Leave:
            self._tally()
            raise
        else:
            self._tally()
        finally:
            self._verdicts = outer

    def run(self, source: Source, label: str = "") -> None:
        try:
            self._carry_out(source, label)
        except InputError as error:
            self.reject(source, error)
        except MemoryError:
            self.reject(source, InputError("out_of_memory"))
        except (Leave, OSError):
            raise
        except Exception as error:  # a fault of ours must not cost the student the rest of the work
            if os.environ.get("AUR_DEBUG"):
                raise
            self.reject(source, InputError("internal", detail=repr(error)))
        self.output.out.flush()

    def _carry_out(self, source: Source, label: str) -> None:
        if source.too_long:
            raise InputError("too_long", limit=limits.STATEMENT_BYTES // 2**20)
        self._confirm_variables(source)
        request = Request(source.text, self.settings, previous=self._previous)
        self._previous = source.text if len(source.text) < limits.SMALL_PROBLEM else ""
        with self.output.busy(self.settings):
            found = understand(request)
        if isinstance(found, Posed):
            self._present(source, Entry(request, label), questioned(found))
        elif found.command.act:
            found.command.act(found, self)
        else:
            request = request._replace(seed=self.random.getrandbits(48) if found.command.random else 0)
            with self.output.busy(self.settings):
                report = questioned(found._replace(request=request))
            if self.worksheet and found.command.english == "generate":  # the sheet wants the problems themselves
                self.run_script(source._replace(text=problem) for problem in report.data()["result"])
            else:
                self._present(source, Entry(request, label, found.command.is_work), report)

    def _confirm_variables(self, source: Source) -> None:
        """At the prompt, ask once whether x, y and z are variables."""
        settings = self.settings
        if not self.in_repl or self.open_files or settings.confirmed or settings.variables != "prolog":
            return
        from aur.commands import lower_case_names

        if names := lower_case_names(Request(source.text, settings)):
            from aur.tutor.replies import yes_or_no

            reply = self.keyboard.ask(self.voice.text("session.are_variables", names=names))
            try:
                variables = "logic" if not (reply or "").strip() or yes_or_no(reply or "") else "prolog"
            except InputError:
                return
            self.settings = settings._replace(variables=variables, confirmed=True)
            self.tell([self.voice.line(f"session.now_{variables}", 0, "aside")])

    # Answering

    @property
    def _prints_text(self) -> bool:
        """A document is written at the end; meanwhile only the REPL shows the answers."""
        return self.form != "json" and (self.in_repl or (self.form == "text" and not self.worksheet))

    def _present(self, source: Source, entry: Entry, report: Report) -> None:
        if self._prints_text:
            self.separate()
        read = [self.voice.text("doubts.read", statement=report.read)] if report.read else []
        for note in (*read, *report.doubts):
            self.remark(source, 0, f"{say(self.settings.lang, 'errors.note')}: {note}", "text")
        if self.form == "json":
            with self.output.busy(self.settings):
                fields = jsonlines.record(source.text, report)
            self.output.json(fields)
        elif self._prints_text:
            if entry.label:
                heading = (Span(f"{entry.label}: ", "label"), Span(title(source.text), "term"))
                self.output.write([Line(heading)], self.settings)
            if self.settings.pause and self.at_keyboard:
                request = entry.request

                def frames(picks: Picks) -> Iterable[Frame]:
                    return (answer(request._replace(picks=picks)) if report.problem else report).frames()

                from aur.repl.pager import page

                entry = entry._replace(request=request._replace(picks=page(frames, self)))
            else:
                self.output.show(report.lazily(), self.settings)
        for note in report.notes:
            self.remark(source, 0, f"{say(self.settings.lang, 'errors.note')}: {note}", "text")
        if report.verdict:
            self._verdicts[report.verdict] += 1
        self.journal.add(entry)

    def separate(self) -> None:
        """Leave a blank line between one answer and the next."""
        if self._shown:
            self.output.write([Line(())], self.settings)
        self._shown = True

    def start_afresh(self) -> None:
        """The next answer follows a prompt, so it needs no blank line."""
        self._shown = False

    def _tally(self) -> None:
        if sum(self._verdicts.values()) > 1 or (self._verdicts and self.open_files):
            request = Request("", self.settings, tally=dict(self._verdicts))
            self.journal.add(Entry(request, is_work=not self.worksheet))
            if self._prints_text:
                self.separate()
            if self._prints_text or self.form == "json":
                for frame in answer(request).frames():
                    self.tell(frame.blocks)

    def tell(self, blocks: Iterable[Block]) -> None:
        """Say something that is no answer. It goes to standard error if standard output is for JSON or a document."""
        if self._prints_text:
            self.output.write(blocks, self.settings)
        else:
            self.output.out.flush()
            self.output.err.write(text.plain(blocks, self.settings.symbols))

    def ask(self, prompt: str) -> str | None:
        """One line from the student: pasted ahead, typed, or piped. None when there are no more."""
        reply = self.replies.next_line() if self.replies else None
        if reply is None and self.at_keyboard:
            return self.keyboard.ask(prompt)
        self.output.out.flush()
        if reply is None and (reply := self.standard_input.next_line()) is None:
            return None
        self.tell([Line((Span(prompt, "label"), Span(harmless(reply[:2000]), "term")))])
        return reply

    def reject(self, source: Source, error: InputError) -> None:
        from aur.commands.registry import named  # the commands import this module

        self.failed = True
        if any(command.english == "check" for command in named(source.text[:20].partition("(")[0])):
            self._verdicts["unread"] += 1  # a tally that left it out would miscount the class
        message = error.message(self.settings.lang)
        if self.form == "json":
            line, column = source.place(error.offset)
            details = {"message": message, "line": line, "column": column}
            echo = title(source.text) if source.too_long else source.text
            self.output.json({"input": echo, "status": "error", "error": details, "notes": []})
        self.remark(source, error.offset, message, "failure")
        if error.points:
            self.output.point(source, error.offset)

    def remark(self, source: Source, offset: int, message: str, kind: Kind) -> None:
        """An error or a note, as `file:line:column: message`. What was just typed needs no place."""
        line, column = source.place(offset)
        self.output.complain(f"{harmless(source.file)}:{line}:{column}: {message}" if source.file else message, kind)

    def cannot_save(self, folder: object) -> None:
        """Say, once, that history and progress are not being kept."""
        if not self._warned:
            self.output.complain(self.voice.text("session.cannot_save", folder=folder), "text")
        self._warned = True

    def finish(self) -> None:
        """Write the document, if one was asked for."""
        if self.form != "json" and (self.form != "text" or self.worksheet):
            page = Page(self.settings.lang, self.settings.symbols, self.worksheet)
            self.output.out.writelines(self.journal.retell(self.form, page, only_work=self.worksheet))
        self.output.out.flush()
        self.journal.close()
