"""The predicates that cannot be written in Prolog. None reaches a file, or anything else outside the run.

Each takes the store and then its arguments. A test says whether it holds, and may bind them. A choice yields, for
each solution, the values that its arguments are to unify with.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from aur.algorithms.prolog.built_ins import arithmetic, atoms, order, output, structure
from aur.algorithms.prolog.cells import Value
from aur.syntax.programs.rules import Predicate

TESTS: dict[Predicate, Callable[..., bool]] = {
    **arithmetic.TESTS,
    **atoms.TESTS,
    **order.TESTS,
    **output.TESTS,
    **structure.TESTS,
}
CHOICES: dict[Predicate, Callable[..., Iterator[Value]]] = {**atoms.CHOICES, **structure.CHOICES}
PROTECTED = frozenset(
    """
    arg/3 atom/1 atom_chars/2 atom_codes/2 atom_concat/3 atom_length/2 atomic/1 bagof/3 callable/1 char_code/2 clause/2
    compare/3 compound/1 copy_term/2 findall/3 float/1 functor/3 ground/1 integer/1 keysort/2 length/2 nl/0 nonvar/1
    number/1 number_chars/2 number_codes/2 once/1 phrase/2 phrase/3 put_char/1 repeat/0 setof/3 sort/2 sub_atom/5
    subsumes_term/2 term_variables/2 unify_with_occurs_check/2 var/1 write/1 writeq/1
    """.split()  # noqa: SIM905
)
"""What aur lets a program define, and SWI-Prolog does not."""
