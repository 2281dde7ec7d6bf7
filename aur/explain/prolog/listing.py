"""A program's clauses as a list, and what is worth saying as it loads."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog import library
from aur.algorithms.prolog.built_ins import PROTECTED
from aur.algorithms.prolog.search import built_ins
from aur.explain.lines import Block, Line, Report, result_report
from aur.explain.prolog.labels import rule_line
from aur.explain.voice import Voice
from aur.syntax.printer import show
from aur.syntax.programs.reader import Program
from aur.syntax.programs.rules import Rule, indicator, predicate_of
from aur.syntax.programs.warnings import oddities

_SLIPS = 3


def program_lines(program: Program, voice: Voice, rules: Sequence[Rule] | None = None) -> list[Block]:
    in_prolog = Voice(voice.settings._replace(variables=program.dialect))
    listed = [rule_line(rule, in_prolog) for rule in (program.rules if rules is None else rules)]
    return [*listed] or [voice.line("logic.empty_program")]


def listing_report(rules: Sequence[Rule], program: Program, voice: Voice) -> Report:
    return result_report(
        lambda: program_lines(program, voice, rules), lambda: [show(rule.term, priority=1200) for rule in rules]
    )


def library_report(voice: Voice) -> Report:
    """The names of all that a program may call without defining it."""
    written = [name for name in library.texts() if not library.is_a_helper(name)]
    native = sorted({name for name, _ in built_ins() if not library.is_a_helper(name)})

    def blocks() -> list[Block]:
        return [
            voice.line("logic.in_library"),
            Line(voice.formula(" ".join(written)), 1),
            voice.line("logic.built_in"),
            Line(voice.formula(" ".join(native)), 1),
        ]

    return result_report(blocks, lambda: [*dict.fromkeys([*written, *native])])


def program_notes(program: Program, voice: Voice, known: Program | None = None) -> list[str]:
    """On the directives that were passed over, and the likely slips. What was said of the `known` part is left out."""
    known = known or Program()
    defined = dict.fromkeys(indicator(predicate_of(rule.head)) for rule in program.rules)
    defined_before = {indicator(predicate_of(rule.head)) for rule in known.rules}
    found = [slip for slip in oddities(program) if slip.number > len(known.rules)]
    notes = [voice.text("logic.directive", name=name) for name in program.passed_over if name not in known.passed_over]
    notes += [voice.text("logic.protected", name=name) for name in defined if name in PROTECTED - defined_before]
    notes += [voice.text(f"logic.{slip.kind}", number=slip.number, name=slip.name) for slip in found[:_SLIPS]]
    if len(found) > _SLIPS:
        notes.append(voice.text("logic.more_warnings", count=len(found) - _SLIPS))
    return notes
