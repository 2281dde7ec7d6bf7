"""The formulas of an answer, and which of them are its result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from aur.algorithms.resolution.interpretations import EQUALS, Symbol, predicates_of
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.formulas import (
    Atom,
    Formula,
    Iff,
    Implies,
    Not,
    Or,
    as_clause,
    atoms,
    conjuncts,
    disjunction,
    free_variables,
    is_literal,
    parts,
)
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim, Said, Saying
from aur.syntax.answers.working import Reply, Working
from aur.syntax.tokens import joined
from aur.terms import Const, Term
from aur.tutor.clause_results import is_put_as_clause
from aur.tutor.conclusions import refuse_hedges
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.stages import has_reached


def results(working: Working, judge: FormJudge) -> list[Reply]:
    """The ways to read what an answer ends on."""
    reader = FormulaReader(working, judge.atoms)
    found = (
        reader.clause_results(judge.formulas, len(judge.formulas) > 1)
        if judge.goal == "clauses"
        else reader.one_result()
    )
    if not found:
        if len(working.lines) == 1 and len(working.lines[0].tokens) > 1 and not working.sayings("prose", "satisfiable"):
            working.names.formulas(working.whole().tokens, "formulas")  # which may say what is amiss in it
        raise InputError("review.no_formula")
    refuse_hedges(working, found[0].source[-1:])
    if len(judge.solution) == 1 and len(found) > 1 and len(found[0].source) == 1 and found[1].source == found[0].source:
        found[:2] = sorted(found[:2], key=_size)  # `{p, q}` is then likelier to be one clause than two
    return [replace(reply, doubt=reply.doubt or _doubt_about(reply, working, judge)) for reply in found]


def _doubt_about(reply: Reply, working: Working, judge: FormJudge) -> InputError | None:
    formulas = reply.found if isinstance(reply.found, list) else []
    return unseen_quantifier(formulas, reply.source[-1], working, judge)


def unseen_quantifier(formulas: Sequence[Formula], said: Said, working: Working, judge: FormJudge) -> InputError | None:
    """In a prenex form, that of a variable that seems free may be among the words or signs that were not understood."""
    has_company = any(other.line == said.line and other.position < said.position for other in working.said)
    if judge.goal != "prenex" or not (has_company or working.sayings("prose")):
        return None
    given = free_variables(*judge.formulas)
    loose = next((variable for variable in free_variables(*formulas) if variable not in given), None)
    return InputError("review.no_quantifier", name=loose.name[:40]) if loose else None


def _size(reply: Reply) -> int:
    return len(reply.found) if isinstance(reply.found, list) else 0


def formulas_in(reply: Reply) -> list[Formula]:
    if isinstance(reply.found, InputError):
        raise reply.found
    assert isinstance(reply.found, list)
    return reply.found


def awaits_formulas(so_far: Working, line: Working, judge: FormJudge) -> bool:
    """Whether a numbered line can only be one more step or clause: the answer lacks something that it has."""
    reader = FormulaReader(line, judge.atoms)
    if not reader.claims:
        return False
    try:
        reader.formulas(reader.claims[0])
    except InputError:
        return False
    voice = Voice(so_far.names.settings)
    for reply in FormulaReader(so_far, judge.atoms).clause_results(judge.formulas, of_several=True):
        with suppress(InputError):
            wrong = judge.in_result(formulas_in(reply), voice)
            if wrong is None or wrong.kind != "incomplete":
                return False
    return True


class FormulaReader:
    def __init__(self, working: Working, given: Sequence[Term]) -> None:
        """`given` are the exercise's atoms."""
        self._working, self._predicates = working, set(predicates_of(given))
        self.claims = [claim for claim in working.claims if self._is_a_step(claim) and self._is_a_formula(claim)]

    def _is_a_step(self, claim: Claim) -> bool:
        """What follows `renombro:` is the formula so far. What follows a formula and `ya que` is only a reason."""
        if claim.heading in ("rename", "discard") and claim.joint == "COLON":
            return True
        earlier = [said for said in self._working.said[: claim.position] if said.line == claim.line]
        reasons = [said.position for said in earlier if isinstance(said, Saying) and said.meaning == "because"]
        is_a_reason = bool(reasons) and any(
            isinstance(said, Claim) and said.is_displayed and said.position < reasons[0] for said in earlier
        )
        is_resumed = claim.joint in ("THEREFORE", "COLON", "STOP") or claim.heading == "result"
        return claim.is_put_forward and (is_resumed or not is_a_reason)

    def _is_a_formula(self, claim: Claim) -> bool:
        """It is not if it is a Skolem term, a binding, a law about A and B, or a name in a sentence."""
        if claim.form == "name" and not claim.is_displayed:
            return False
        names = self._working.names
        try:
            found = predicates_of(atoms(*names.formulas(claim.tokens, "formulas").argument.formulas))
        except InputError:
            return claim.form == "formula" or not values.is_bindings(self._working.reply(claim))
        if claim.form == "relation" and EQUALS not in self._predicates:
            return False
        is_ours = any(symbol in self._predicates or names.twin(Const(symbol.name)) for symbol in found if symbol.arity)
        return is_put_as_clause(claim) or is_ours or not self._predicates.isdisjoint(found)

    def formulas(self, claim: Claim) -> list[Formula]:
        return next(self.readings(claim))

    def readings(self, claim: Claim) -> Iterator[list[Formula]]:
        """The likeliest first. Raises InputError at a predicate that the exercise does not have."""
        names = self._working.names
        is_one_of_several = len(self._block()) > 1 and "AND" not in claim.joints  # `¬p y q` is no clause
        text = names.formulas(claim.tokens, "result" if is_one_of_several and claim.form != "formula" else "formulas")
        formulas = list(text.without_conclusion().premises)
        for symbol in predicates_of(atoms(*formulas)):
            if symbol not in self._predicates:
                if not names.has(symbol.name) and (twin := names.twin(Const(symbol.name))):
                    raise InputError("tutor.other_case", name=symbol.name[:40], twin=twin)
                raise InputError("review.unknown_predicate", name=symbol.name[:40], count=symbol.arity)
        yield formulas
        yield from (list(other.argument.premises) for other in text.other_readings())
        if is_one_of_several and len(formulas) > 1 and all(map(is_literal, formulas)):
            yield [disjunction(formulas)]  # on a line of its own, `¬p, q` is a clause
        if "SEMICOLON" in claim.joints and claim.form != "formula":  # it parts two clauses, or it is Prolog's "or"
            as_one = joined(joined(part, "∨") for part in claim.between("COMMA", "AND", "WITH", "SPACE"))
            yield list(names.formulas(as_one, "formulas").without_conclusion().premises)
        if len(formulas) == 1 and (step := _after_an_arrow(formulas[0])):
            yield [step]

    def _block(self) -> list[Claim]:
        """The clauses that the answer ends on."""
        block = list(takewhile(lambda claim: claim.form != "formula", reversed(self.claims)))[::-1]
        marked = [place for place, claim in enumerate(block) if claim.heading == "result"]
        return block[marked[-1] :] if marked else block

    def one_result(self) -> list[Reply]:
        """The last formula that is given as the result, or else the last of all."""
        claims = [claim for claim in self.claims if claim.heading == "result"] or self.claims
        return self._replies(claims[-1:], self._doubt(claims[-1:]))

    def clause_results(self, given: Sequence[Formula], of_several: bool) -> list[Reply]:
        """The clauses of several formulas may each come after their own steps.

        Earlier lines cannot make up for a result that lacks a clause. If they have it, the answer says two things.
        """
        block = self._block() or self.claims[-1:]
        every = [claim for claim in self.claims if claim.form != "formula" and claim.is_displayed]
        ends = [claim for claim in self.claims if claim.form != "formula" or self._is_conjunctive(claim)]
        is_a_summary = bool(block) and block[0].heading == "result"
        choices = [block]
        if not is_a_summary:
            choices = [every, block, ends] if of_several else [block, every]
        if self._mentioned(block[-1:]) == self._mentioned(block):  # the last may restate those before it
            choices.append(block[-1:])
        doubt = self._doubt(block, are_clauses=True)
        as_implications = self._as_implications(given, doubt)
        rivals = [reply for claims in (every, ends) if claims not in choices for reply in self._replies(claims, None)]
        found = [reply for claims in choices for reply in self._replies(claims, doubt)]
        return [replace(reply, rivals=rivals) for reply in (*found, *as_implications)]

    def _as_implications(self, given: Sequence[Formula], doubt: InputError | None) -> list[Reply]:
        """The clauses that the answer ends on, where some are written as `p(X) -> q(X)`.

        A formula that is only copied from the exercise is no such clause.
        """
        claims: list[Claim] = []
        written: list[Formula] = []
        for claim in reversed(self.claims):
            try:
                own = self.formulas(claim)
            except InputError:
                break
            if any(_as_a_clause(each) is None or (isinstance(each, Implies) and each in given) for each in own):
                break
            claims, written = [claim, *claims], [*own, *written]
        if not any(isinstance(each, Implies) for each in written):
            return []
        return [replace(self._working.reply(*claims, doubt=doubt), found=[*map(_as_a_clause, written)])]

    def _mentioned(self, claims: Sequence[Claim]) -> set[Symbol]:
        """The predicates of those that can be read."""
        found: set[Symbol] = set()
        for claim in claims:
            with suppress(InputError):
                found.update(predicates_of(atoms(*self.formulas(claim))))
        return found

    def _is_conjunctive(self, claim: Claim) -> bool:
        with suppress(InputError):
            return has_reached("clauses", self.formulas(claim))
        return False

    def _replies(self, claims: Sequence[Claim], doubt: InputError | None) -> list[Reply]:
        """Where a claim cannot be read, the reply has no value, and reading it gives the reason."""
        if not claims:
            return []
        reply = self._working.reply(*claims, doubt=doubt)
        try:
            each = [list(self.readings(claim)) for claim in claims]
        except InputError as error:
            return [replace(reply, found=error)]
        usual, other = ([formula for readings in each for formula in readings[at]] for at in (0, -1))
        return [replace(reply, found=formulas) for formulas in ([usual] if usual == other else [usual, other])]

    def _doubt(self, result: Sequence[Claim], are_clauses: bool = False) -> InputError | None:
        """After other formulas, one that lacks some predicate may be only a part, or the end of a long one."""
        if not result or len(self.claims) == len(result) or (are_clauses and result[0].form != "formula"):
            return None
        return None if self._mentioned(result[-1:]) == self._predicates else InputError("review.no_result")


def _as_a_clause(formula: Formula) -> Formula | None:
    """A clause as it is, and `b1 ∧ b2 → h1 ∨ h2`, where all are atoms, as ¬b1 ∨ ¬b2 ∨ h1 ∨ h2."""
    if not isinstance(formula, Implies):
        return None if as_clause(formula) is None else formula
    body = conjuncts(formula.condition)
    head = parts(formula.consequence) if isinstance(formula.consequence, Or) else [formula.consequence]
    are_atoms = all(isinstance(each, Atom) for each in (*body, *head))
    return disjunction([*map(Not, body), *head]) if are_atoms else None


def _after_an_arrow(formula: Formula) -> Formula | None:
    """The B of `A ⇒ B`, if that may be two steps: each has the same predicates."""
    if not isinstance(formula, Implies | Iff):
        return None
    before, after = parts(formula)
    if set(predicates_of(atoms(before))) != set(predicates_of(atoms(after))):
        return None
    return after
