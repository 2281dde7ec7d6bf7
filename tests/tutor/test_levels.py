"""Each level is what docs/generating.md says."""

import re
from collections import Counter
from itertools import combinations_with_replacement
from random import Random

import pytest

from aur.algorithms.resolution.binary import attempts, predicate, rename_apart, sign_and_atom
from aur.algorithms.resolution.refutation import refute
from aur.algorithms.unification import counters, multieq
from aur.algorithms.unification.disagreement import failures_in_view
from aur.algorithms.unification.robinson import robinson
from aur.algorithms.unification.rules import rules
from aur.algorithms.unification.sets import unify_set
from aur.base.settings import Settings
from aur.commands.dispatch import understand
from aur.commands.posing import exercise_of
from aur.commands.request import Request
from aur.substitutions import Substitution, apply, is_idempotent
from aur.syntax.programs.reader import read_program
from aur.terms import Struct, Var, variables
from aur.tutor.generating import batches
from aur.tutor.generating.programs import PROGRAMS
from aur.tutor.generating.wish import LEVELS, Wish, distinct_statements
from aur.tutor.kinds.registry import KINDS, TOPICS, kind_for

each_level = pytest.mark.parametrize("level", LEVELS)


def statements(topic, level, size):
    return distinct_statements(size, TOPICS[topic].generate, Wish(level, Settings(), Random(1)))


def posed(text, program=""):
    return exercise_of(understand(Request(text, Settings(program=program))))


def exercises(topic, level, size=20):
    return [posed(text, TOPICS[topic].program_for([text])) for text in statements(topic, level, size)]


def between(level, *bounds):
    fewest, most = bounds[LEVELS.index(level)]
    return set(range(fewest, most + 1))


# Unification


def test_a_pair_is_measured_as_robinson_runs_it():
    random, names = Random(1), batches.variable_names("prolog")
    for _ in range(1500):
        e, f = (Struct("p", [batches.random_term(names, random) for _ in range(3)]) for _ in range(2))
        *before, last = robinson(e, f)
        sigmas, found = Substitution(step.binding for step in before), batches.measure(e, f)
        assert (found.status, found.steps) == (last.outcome.status, len(before) + bool(last.D))
        assert found.indirect == (not failures_in_view([(e, f)]) if last.D else not is_idempotent(sigmas))
        assert found.chained == any(isinstance(term, Var) and term in sigmas for term in sigmas.values())
        assert found.width == max(last.E.width, last.F.width)


@each_level
@pytest.mark.parametrize("topic", ["pairs", "multiequations"])
def test_pairs(topic, level):
    for exercise in exercises(topic, level, 8):
        found = batches.measure(*exercise.problem.as_pair())
        assert found.steps in between(level, (1, 2), (3, 4), (5, 6))
        assert found.indirect == (level != "easy")


@each_level
def test_multiequations(level):
    for exercise in exercises("multiequations", level, 8):
        for algorithm in (multieq, counters):
            common_parts = sum(1 for step in algorithm.steps(exercise.problem) if step.selected and step.selected.M[1:])
            assert common_parts in between(level, (1, 2), (2, 3), (2, 6))


@each_level
def test_sets(level):
    runs = [list(unify_set(exercise.problem.as_set())) for exercise in exercises("sets", level)]
    assert {sum(1 for step in run if step.D) for run in runs} <= between(level, (2, 3), (4, 4), (5, 7))
    assert sum(any(len(step.D or ()) == 3 for step in run) for run in runs) >= 17


@each_level
def test_systems(level):
    runs = [rules(exercise.problem.as_equations()) for exercise in exercises("systems", level, 8)]
    assert {sum(1 for step in run if step.move) for run in runs} <= between(level, (2, 3), (4, 6), (7, 10))


@each_level
def test_instances(answers, level):
    texts = statements("instances", level, 20)
    once = [answer["result"] for answer in answers("".join(text + ".\n" for text in texts))]
    again = [f"{text.partition('}')[0]}}}, {term}).\n" for text, term in zip(texts, once, strict=True)]
    for text, term, answer in zip(texts, once, answers("".join(again)), strict=True):
        assert text.count("/") == 2 + LEVELS.index(level)
        assert (answer["result"] != term) == (level != "easy")


@each_level
def test_compositions_and_gaps_grow(level):
    assert {text.count("/") for text in statements("compositions", level, 20)} == between(level, (4, 4), (6, 6), (8, 8))
    assert {len(exercise.gaps) for exercise in exercises("gaps", level, 5)} == between(level, (1, 1), (2, 2), (2, 2))


@each_level
def test_resolvents(level):
    pairs = [posed(text.replace("resolvente", "refutar")).given for text in statements("resolvents", level, 40)]
    assert {len(list(attempts(*pair))) for pair in pairs} == between(level, (1, 1), (1, 1), (2, 2))
    sharing = sum(not set(variables(*one)).isdisjoint(variables(*other)) for one, other in pairs)
    assert sharing in between(level, (0, 0), (30, 40), (30, 40))


# Contradictions


def shape(clauses):
    """What is left without the arguments, the names and the order."""
    uses = Counter(predicate(literal)[1] for clause in clauses for literal in clause)
    signed = (sorted((predicate(each)[0], uses[predicate(each)[1]]) for each in clause) for clause in clauses)
    return tuple(sorted(map(tuple, signed)))


@each_level
def test_contradictions(level):
    drawn = exercises("contradictions", level, 60)
    for exercise in drawn:
        given, steps = exercise.given, [line.rule for line in exercise.found.proof if line.parents]
        assert len(given) in between(level, (3, 4), (4, 5), (4, 5))
        assert len(steps) in between(level, (2, 3), (4, 5), (5, 8))
        assert ("factor" in steps) == (level == "hard")
        assert {refute([each for each in given if each is not left_out]).status for left_out in given} == {
            "satisfiable"
        }
    assert len({shape(exercise.given) for exercise in drawn}) >= 15


def open_variables(clause, places):
    atoms = [sign_and_atom(literal)[1] for literal in clause]
    return [variables(atom.args[places[atom.name]]) for atom in atoms if atom.name in places]


def open_places(clauses):
    """The most arguments that always hold one variable, which appears nowhere else in its clause."""
    atoms = [(sign_and_atom(literal)[1], clause) for clause in clauses for literal in clause]
    places = {(atom.name, index) for atom, _ in atoms for index in range(len(atom.args))}
    for atom, clause in atoms:
        written = " ".join(map(str, clause))
        for index, argument in enumerate(atom.args):
            if [written.count(variable.name) for variable in variables(argument)] != [1]:
                places.discard((atom.name, index))
    return sorted(places)


def has_the_invariant(clauses, places):
    """A clause has no open variable or two at least, and those that have none are satisfiable."""
    counts = [len(open_variables(clause, places)) for clause in clauses]
    closed = [clause for clause, count in zip(clauses, counts, strict=True) if count == 0]
    return 1 not in counts and refute(closed).status == "satisfiable"


def test_every_hard_contradiction_has_what_proves_that_it_needs_a_factor():
    for exercise in exercises("contradictions", "hard", 100):
        places = open_places(exercise.given)
        choices = (dict(some) for some in combinations_with_replacement(places, 3))
        assert any(has_the_invariant(exercise.given, choice) for choice in choices)


def is_refuted_without_factors(clauses, rounds):
    """By every binary resolvent of at most three literals, with nothing deleted but renamed copies."""
    names = [Var(f"V{number}") for number in range(6)]
    known = list(clauses)
    seen = set(map(frozenset, known))
    for index, one in enumerate(known):
        for other in known[: index + 1]:
            for found in attempts(one, tuple(apply(rename_apart(one, other, "prolog"), other))):
                if found.resolvent == ():
                    return True
                if found.resolvent and len(found.resolvent) <= 3:
                    literals = sorted(found.resolvent, key=predicate)
                    clause = tuple(apply(Substitution(zip(variables(*literals), names, strict=False)), literals))
                    if frozenset(clause) not in seen:
                        seen.add(frozenset(clause))
                        known.append(clause)
        if index == rounds:
            break
    return False


def test_binary_resolution_alone_refutes_no_hard_contradiction():
    assert not any(is_refuted_without_factors(each.given, 40) for each in exercises("contradictions", "hard", 8))
    assert any(is_refuted_without_factors(each.given, 40) for each in exercises("refutations", "hard", 8))


# Programs


@each_level
def test_programs(level):
    for exercise in exercises("programs", level, 60):
        tree = exercise.tree
        assert not exercise.is_too_large()
        assert len(tree.nodes) in between(level, (3, 6), (4, 18), (8, 24))
        assert any(node.status == "pruned" for node in tree.nodes) == (level == "hard")
        assert level == "hard" or len(exercise.answers.right) in between(level, (1, 1), (2, 4))


@each_level
def test_every_program_is_asked_about_in_several_ways(level):
    drawn = statements("programs", level, 150)
    for program in PROGRAMS:
        pieces = (re.split(r"{\w+}", f"resolver({pattern})") for pattern in getattr(program, level))
        patterns = [".+".join(map(re.escape, each)) for each in pieces]
        assert sum(any(re.fullmatch(pattern, text) for text in drawn) for pattern in patterns) >= 3


def test_the_programs_share_no_predicate_and_a_query_gets_only_its_own():
    names = [name for each in PROGRAMS for name in {rule.head.name for rule in read_program(each.text).rules}]
    assert len(names) == len(set(names))
    programs = {TOPICS["programs"].program_for([text]).strip() for text in statements("programs", "hard", 30)}
    assert programs == {each.text.strip() for each in PROGRAMS}


@pytest.mark.parametrize(("older", "newer"), [("refutations", "contradictions"), ("queries", "programs")])
def test_practice_draws_from_the_successor(older, newer):
    assert kind_for(older) is kind_for(newer)
    assert kind_for(older).practised(as_released=False).name == newer
    assert kind_for(older).practised(as_released=True).name == older
    assert KINDS["robinson"].practised(as_released=False).name == "pairs"


def test_a_seeded_pipe_draws_as_released_unless_it_names_the_successor(answers):
    def drawn(topic):
        return answers(f"practica({topic}).\nsolucion.", "--seed", 1)[0]["result"]["exercise"]

    assert drawn("consultas") != drawn("programas")


def test_a_worksheet_of_queries_has_their_program(aur):
    status, out, err = aur("generar(2, facil, programas).", "--worksheet", "--seed", 1)
    assert (status, err, out.count("Árbol SLD")) == (0, "", 2)
