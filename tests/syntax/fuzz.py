"""Coverage-guided fuzzing of the reader. What it finds goes into test_lexer.py, test_as_typed.py or test_formulas.py.

pip install atheris
python tests/syntax/fuzz.py -max_total_time=600 -max_len=120 CORPUS_FOLDER
"""

import os
import sys
from itertools import pairwise

import atheris

with atheris.instrument_imports(include=["aur"]):
    from aur.base.errors import InputError
    from aur.base.settings import Settings
    from aur.commands.dispatch import understand
    from aur.commands.interpreter import questioned
    from aur.commands.registry import is_command
    from aur.commands.request import Posed, Request
    from aur.commands.state import TYPING, State
    from aur.events import Result
    from aur.session.loop import Session
    from aur.syntax.formulas.printer import argument_text
    from aur.syntax.formulas.reader import FormulaText
    from aur.syntax.lexer import lex
    from aur.syntax.names import Proposition, Scope
    from aur.syntax.parser import read_term
    from aur.syntax.printer import show
    from aur.syntax.script.reader import Script
    from aur.syntax.tokens import flat

EXPECTED = ("argument", "formulas", "clauses", "clause", "results", "result")
EXERCISES = (
    "p(X, f(Y)) = p(a, f(X))",
    "refutar(¬p(X) ∨ q(X), p(a), ¬q(Y))",
    "clausulas(∀X (p(X) → ∃Y q(Y)))",
    "resolvente(¬p(X) ∨ q(X), p(a))",
    "resolver(k(X))",
)


def read(data):
    """Each statement gives an error with a place, or a report about terms that print safely and read back."""
    variables = ("prolog", "logic", "x,y,T,")[len(data) % 3]
    settings = Settings(variables=variables, algorithm=("auto", "multiterms")[len(data) % 2])
    for source in Script.of(data.decode("utf-8", "ignore"), is_command):
        try:
            asked = understand(Request(source.text, settings))
            if not isinstance(asked, Posed) and asked.command.group != "operations":
                continue
            report = questioned(asked)
            report.data()
        except InputError as error:
            assert min(source.place(error.offset)) >= 1
            assert error.message().isprintable()
            continue
        for term in report.terms:
            if isinstance(term.name, Proposition):  # it reads back only as a formula
                continue
            text = show(term, variables)
            assert text.isprintable(), repr(text)
            assert read_term(text, Scope(variables)) == term, text


def read_formulas(data):
    """Text gives an error with a place, or formulas that print safely and read back, in each of its readings."""
    variables, expected = ("prolog", "logic", "x,y,T,")[len(data) % 3], EXPECTED[len(data) // 3 % len(EXPECTED)]
    try:
        text = FormulaText(lex(data.decode("utf-8", "ignore")), Scope(variables), expected)
    except InputError as error:
        assert error.offset >= 0
        assert error.message().isprintable()
        return
    for argument in [text.argument, *(other.argument for other in text.other_readings(may_be_open=True))]:
        printed = argument_text(argument, variables)
        assert printed.isprintable(), repr(printed)
        if printed:
            again = FormulaText(lex(printed), Scope(variables), expected)
            assert again.argument.formulas == argument.formulas, printed


def cut(data):
    """Any text gives tokens, in order and inside it."""
    text = data.decode("utf-8", "ignore")
    places = [(token.start, token.end) for token in flat(lex(text).tokens)]
    assert all(0 <= start <= end <= len(text) for start, end in places), places
    assert all(before[0] <= after[0] for before, after in pairwise(places)), places


def review(data):
    """Any text is a working that gets a verdict."""
    session = Session(State(Settings(program="m(a). m(b). k(X) :- m(X)."), TYPING))
    for text in (f"revisar({EXERCISES[len(data) % len(EXERCISES)]}).", data.decode("utf-8", "ignore") + "\nfin."):
        for event in session.feed(text):
            if isinstance(event, Result):
                event.report.data()
                return


def read_one_way(data):
    cut(data)
    (read, read_formulas, review)[sum(data) % 3](data)


if __name__ == "__main__":
    os.environ["AUR_DEBUG"] = "1"
    atheris.Setup(sys.argv, read_one_way)
    atheris.Fuzz()
