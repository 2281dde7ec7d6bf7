"""Coverage-guided fuzzing of the reader. What it finds goes into test_as_typed.py.

pip install atheris
python tests/syntax/fuzz.py -max_total_time=300 -max_len=120 CORPUS_FOLDER
"""

import sys

import atheris

with atheris.instrument_imports(include=["aur"]):
    from aur.errors import InputError
    from aur.problems import Problem
    from aur.syntax.names import Scope
    from aur.syntax.parser import read_term
    from aur.syntax.printer import show
    from aur.syntax.script import Script
    from aur.syntax.statements import read_statement


def read(data):
    """Each statement gives an error with a place, or terms that print safely and read back."""
    logic = len(data) % 2 == 1
    for source in Script.of(data.decode("utf-8", "ignore")):
        try:
            found = read_statement(source.text, Scope(logic))
        except InputError as error:
            assert min(source.place(error.offset)) >= 1
            assert error.message().isprintable()
            continue
        for term in found.terms if isinstance(found, Problem) else [found]:
            text = show(term, logic)
            assert text.isprintable(), repr(text)
            assert read_term(text, Scope(logic)) == term, text


if __name__ == "__main__":
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
