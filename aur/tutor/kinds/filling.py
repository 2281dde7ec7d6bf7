"""The inverse exercise: fill the gaps of a problem so that a given substitution is its most general unifier."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import islice, product

from aur.algorithms.resolution.subsumption import matched
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Report, Spans
from aur.explain.unification.runs import stated, unifier
from aur.explain.voice import Voice, symbol
from aur.problems import Problem, pair
from aur.substitutions import Substitution, apply, expand, sides
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply, Working
from aur.syntax.arguments import Arguments
from aur.syntax.marks import Marked
from aur.syntax.names import is_numbered_blank, with_blanks
from aur.syntax.operators import is_bare
from aur.syntax.statements import as_problem, problem_text
from aur.terms import Struct, Term, Var, replace_at, subterms, variables
from aur.tutor import offers, questions
from aur.tutor.conclusions import conclusion, last_block, last_formula
from aur.tutor.exercise import Exercise
from aur.tutor.generating import batches
from aur.tutor.generating.wish import Wish
from aur.tutor.grading import difference, grade
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.kinds.unifying.generators import two_terms
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.unifiers import unequal

_TRIES = 20_000


class Filling(Exercise[list[Term]]):
    """The gaps are the problem's `_`. An answer is what goes in each, or the whole problem filled in."""

    method, form = "fill", "terms"
    room = 5

    def __init__(self, problem: Problem, sigma: Substitution) -> None:
        self.problem, self.sigma, self.terms = problem, sigma, [*problem.terms, *sides(sigma)]
        self.gaps = [variable for variable in variables(*problem.terms) if is_numbered_blank(variable)]
        if not self.gaps:
            raise InputError("tutor.no_gaps")

    def filled(self, fillers: Sequence[Term]) -> Problem:
        filling = Substitution(zip(self.gaps, fillers, strict=True))
        return self.problem._replace(groups=tuple(tuple(apply(filling, group)) for group in self.problem.groups))

    @cached_property
    def found(self) -> Sequence[Term] | None:
        """A filling made of terms that the exercise already has, if a bounded search finds one."""
        if self.is_too_large():
            return None
        known = distinct([*subterms(*self.terms), *subterms(*apply(self.sigma, self.problem.terms))])
        pool = [term for term in known if not self._has_gaps(term)]
        pool.sort(key=lambda term: term.width)
        tries = islice(product(pool, repeat=len(self.gaps)), _TRIES)
        return next((fillers for fillers in tries if self._is_right(self.filled(fillers))), None)

    def _has_gaps(self, *terms: Term) -> bool:
        return not set(self.gaps).isdisjoint(variables(*terms))

    def _is_right(self, problem: Problem) -> bool:
        if difference(problem, self.sigma):
            return False
        return grade(Run(problem, "auto"), [*self.sigma.items()]).verdict == "correct"

    def data(self, voice: Voice) -> list[Block]:
        marked = self.filled([*map(Marked, self.gaps)])
        return [Line(stated(marked, voice), 1), voice.equal(symbol("σ"), voice.bindings(self.sigma.items()))]

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, voice.commas(self.gaps))

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        results = last_formula(working, lambda claim: claim.label.letter != "σ")
        block = last_block(working)
        return conclusion(working, [working.reply(*block), *results] if len(block) > 1 else results)

    def read(self, reply: Reply) -> list[Term]:
        if reply.conclusion:
            raise InputError("tutor.expected_fillers", count=len(self.gaps))
        given = values.terms(reply)
        if all(is_bare(term, "=", "/") and term.args[0] in self.gaps for term in given):  # _1 = a, _2 = X
            by_gap = {term.args[0]: term.args[1] for term in given}
            given = [by_gap.get(gap, gap) for gap in self.gaps]
        elif self._is_the_problem(given):
            given = self._fillers_in(as_problem(reply.reading.terms, reply.reading))
        if len(given) != len(self.gaps) or self._has_gaps(*given):
            raise InputError("tutor.expected_fillers", count=len(self.gaps))
        return given

    def _is_the_problem(self, given: Sequence[Term]) -> bool:
        """Whether these terms are the whole problem filled in, and not what goes in its gaps."""
        if any(is_bare(term, "=") for term in given):
            return True
        return self.problem.shape == "set" and len(given) != len(self.gaps)

    def _fillers_in(self, filled: Problem) -> list[Term]:
        """What stands where the gaps were. Nothing else may have changed."""
        found = matched(Struct("", self.problem.terms), Struct("", filled.terms), {})
        others = [name for name in variables(*self.problem.terms) if name not in self.gaps]
        if not found or any(found[name.key] != name for name in others):
            raise InputError("tutor.only_the_gaps")
        return [found[gap.key] for gap in self.gaps]

    def judge(self, answer: list[Term], voice: Voice) -> Mistake | None:
        problem = self.filled(answer)
        if self._is_right(problem):
            return None
        if found := difference(problem, self.sigma):
            return Mistake("not_unified", unequal(found, voice))
        return mistake(voice, "other_unifier", unifier=unifier(Run(problem, "auto"), voice))

    def chances(self, mode: str) -> set[str]:
        return {"not_unified", "other_unifier"}

    def offer(self, voice: Voice) -> Offer:
        offer = offers.terms([*self.terms, *(self.found or ())], voice)
        blanks = {gap.name for gap in self.gaps}
        return offer._replace(names=[key for key in offer.names if key.text not in blanks])

    def shown(self, voice: Voice) -> Spans:
        return voice.words("tasks.no_filling") if self.found is None else voice.commas(self.found)

    def report(self, voice: Voice) -> Report:
        def frames() -> list[Frame]:
            if self.found is None:
                return [Frame([*self.data(voice), voice.line("tasks.no_filling")])]
            filled = Line(stated(self.filled([*map(Marked, self.found)]), voice), 1)
            return [Frame([*self.data(voice), voice.line("tasks.filling", fillers=self.shown(voice)), filled])]

        def result() -> dict[str, object]:
            return {"status": "ok", "result": Fields(voice.convention).terms(self.found)}

        return Report(frames, result, terms=self.terms)


def generate(wish: Wish) -> str:
    while True:
        terms = list(two_terms(wish._replace(status="unifiable", level=wish.by_level("easy", "medium", "medium"))))
        outcome = batches.measure(terms[0], terms[1]).last.outcome
        assert isinstance(outcome, Unified)
        columns = wish.random.sample(range(len(terms[0].args)), wish.by_level(1, 2, 2))
        for number, column in enumerate(sorted(columns), 1):
            side = wish.random.randrange(2)
            are_compound = all(term.args[column].args for term in terms)
            path = (column, 0) if are_compound and wish.level != "hard" else (column,)
            terms[side] = replace_at(terms[side], path, Var(f"_{number}"))
        problem, sigma = pair(*terms)._replace(convention=wish.settings.variables), expand(outcome.triangular)
        if Filling(problem, sigma).found:
            return wish.call("fill", with_blanks(problem_text(problem)), sigma)


def pose(arguments: Arguments) -> Filling:
    return Filling(arguments.problem(arguments.args[:-1]), arguments.composed(arguments.args[-1]))


KIND = Kind(
    "fill",
    pose,
    Topic("gaps", ("huecos", "rellenar", "fill"), generate),
    aims={"not_unified": Aim(), "other_unifier": Aim()},
)
