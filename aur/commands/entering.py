"""A program as it is typed. Each clause is read as it comes, so a slip costs only that clause."""

from __future__ import annotations

from aur.algorithms.prolog.queries import query_for
from aur.base.errors import InputError
from aur.commands.failures import failure
from aur.commands.state import WATCHING, State
from aur.events import Ask, Events, Giving, Key, Offer
from aur.explain.prolog.listing import program_lines, program_notes
from aur.syntax import replies
from aur.syntax.programs import typed
from aur.syntax.programs.reader import read_program, without
from aur.syntax.sources import Source


class Draft:
    """It becomes the program with its first good clause, so that Ctrl-C loses nothing."""

    def __init__(self, state: State, text: str = "") -> None:
        self.state, self.text = state, text
        self._replaced = "" if text else state.settings.program
        self._pending: Source | None = None
        """The lines that have not been read yet."""

    def add(self, source: Source, start: int = 0, end: int | None = None) -> Events:
        """The clauses in that part of a text."""
        before = self.text + "\n" if self.text else ""
        added = source.text[start:end]
        if typed.is_unfinished(added):
            added += "\n."
        program, known = read_program(before + added), read_program(self.text)
        errors = program.errors[len(known.errors) :]
        for error in errors:
            offset = min(start + error.offset - len(before), len(source.text))
            yield failure(source, InputError(error.key, offset, **error.values), self.state)
        if errors:
            yield self.state.note(self.state.voice.text("logic.left_out", count=len(errors)))
        yield from map(self.state.note, program_notes(program, self.state.voice, known))
        self.text = without(program.left_out[len(known.errors) :], before + added)
        if program.rules or program.dynamic:
            self.state.settings = self.state.settings._replace(program=self.text)

    def close(self) -> Events:
        yield from self._read_pending()
        if self.state.settings.program == self.text:
            yield from announce(self._replaced, self.state)
        elif self._replaced:
            yield self.state.note(self.state.voice.text("logic.earlier_stays"))

    def take_lines(self) -> Events:
        """Those that are waiting and then those that are typed, up to `fin.` or a query."""
        state, is_explained = self.state, False
        while True:
            if state.script.peek() is None and state.presence >= WATCHING and not state.files:
                if not (self._pending and typed.is_unfinished(self._pending.text)):
                    yield from self._read_pending()
                if not is_explained:
                    is_explained = True
                    yield state.show(state.voice.line("logic.how_to_type", 0, "aside"))
                if not (yield from self._ask()):
                    break
            elif (line := state.script.peek()) is None:
                yield failure(state.source, InputError("logic.no_end"), state)
                break
            else:
                state.script.next_line()
                if not (yield from self._take(line)):
                    break
        yield from self.close()

    def _ask(self) -> Giving[bool]:
        """Whether the program goes on."""
        state, end = self.state, self.state.voice.text("review.end")
        prompt = "...> " if self._pending else f"{len(read_program(self.text).rules) + 1:>3}> "
        reply = yield Ask(prompt, offer=Offer([Key(end, end)]), has_orders=False)
        if reply is not None and replies.is_blank(reply) and state.script.peek() is None:
            yield state.show(
                state.voice.line("logic.needs_its_stop" if self._pending else "logic.how_to_type", 0, "aside")
            )
            return True
        return reply is not None and (yield from self._take(Source(reply)))

    def _take(self, line: Source) -> Giving[bool]:
        """Whether the program goes on. What follows its end is left to be run."""
        state, order = self.state, typed.order_in(line.text)
        if order == "end":
            return False
        if order == "help":
            yield state.show(*map(state.voice.line, ("logic.how_to_type", "logic.what_to_type", "logic.how_to_mend")))
            return True
        if order == "list":
            yield from self._read_pending()
            yield state.show(*program_lines(read_program(self.text), state.voice))
            return True
        if (number := typed.clause_to_remove(line.text)) is not None or order == "undo":
            yield from self._remove(number, line)
            return True
        if ending := typed.program_end(line.text):
            clauses, rest = line.text[: ending.start], line.text[ending.after :]
        elif (yield from self._is_a_query(line.text)):
            clauses, rest = "", line.text
        else:
            clauses, rest = typed.before_the_query(line.text)
        if self._pending:
            self._pending = self._pending._replace(text=f"{self._pending.text}\n{clauses}")
        else:
            self._pending = line._replace(text=clauses)
        if rest:
            state.script.put_first(line._replace(text=rest, column=line.column + len(line.text) - len(rest)))
        return not (rest or ending)

    def _remove(self, number: int | None, line: Source) -> Events:
        """With no number, the clause that is being typed, or else the last one."""
        if number is None and self._pending and typed.is_unfinished(self._pending.text):
            self._pending = None
            return
        yield from self._read_pending()
        if number is None:
            number = len(read_program(self.text).rules)
        try:
            self.text = yield from removed(number, self.text, self.state)
        except InputError as error:
            yield failure(line, error, self.state)
        else:
            self.state.settings = self.state.settings._replace(program=self.text)

    def _is_a_query(self, line: str) -> Giving[bool]:
        """`resolver(p(X))` is one if the program has p, and is otherwise a fact like any other."""
        if (text := typed.goal_asked_in(line)) is None:
            return False
        yield from self._read_pending()
        try:
            goal = read_program(self.text).goal(text)
        except InputError:
            return False
        return query_for(goal, self.state.settings._replace(program=self.text)).can_be_run

    def _read_pending(self) -> Events:
        pending, self._pending = self._pending, None
        if pending and pending.text.strip():
            yield from self.add(pending)


def removed(number: int, text: str, state: State) -> Giving[str]:
    """A program's text without one clause, which is shown as it goes."""
    program = read_program(text)
    if not 1 <= number <= len(program.rules):
        raise InputError("logic.no_such_clause", number=number)
    if state.typed:
        gone = program_lines(program, state.voice, [program.rules[number - 1]])
        yield state.show(state.voice.line("logic.removed"), *gone)
    return without([program.texts[number - 1]], text)


def announce(replaced: str, state: State) -> Events:
    """At the prompt, how many clauses the program has, and whether another has gone."""
    count, before = len(read_program(state.settings.program).rules), len(read_program(replaced).rules)
    if state.typed and before:
        yield state.show(state.voice.line("logic.replaced", count=count, before=before))
    elif state.typed:
        yield state.show(state.voice.line("logic.loaded", count=count))
