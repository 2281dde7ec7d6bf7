from collections import Counter
from itertools import pairwise

import pytest

from aur.tutor.kinds.registry import TOPICS
from tests.tutor import oracle

STEPS = {"facil": {1, 2}, "medio": {3, 4}, "dificil": {5, 6}}


def visible_failure(pair):
    for column, _ in oracle.differences(pair):
        variable, term = sorted(column, key=lambda member: not oracle.is_variable(member))
        if not oracle.is_variable(variable) or variable in oracle.leaves(term):
            return True
    return False


@pytest.mark.parametrize("level", STEPS)
def test_a_level_has_its_steps_and_its_failures(answers, level):
    texts = answers(f"generar(60, {level}).", "--seed", 1)[0]["result"]
    pairs = [tuple(oracle.parse(text)) for text in texts]
    results = [oracle.solve([pair]) for pair in pairs]
    assert {steps for _, _, steps in results} == STEPS[level]
    assert Counter(status for status, _, _ in results) == {"unifiable": 30, "clash": 15, "occurs": 15}
    failing = [pair for pair, result in zip(pairs, results, strict=True) if result[0] != "unifiable"]
    assert set(map(visible_failure, failing)) == {level == "facil"}
    numbered = [{name: f"V{i}" for i, name in enumerate(oracle.variables(*pair))} for pair in pairs]
    assert len({oracle.apply(names, ("=", *pair)) for names, pair in zip(numbered, pairs, strict=True)}) == 60
    assert max(map(len, texts)) < 80


@pytest.mark.parametrize("size", range(3, 14))
def test_the_shares_hold_in_small_batches(answers, size):
    texts = answers(f"generar({size}, facil).", "--seed", size)[0]["result"]
    shares = Counter(oracle.solve([tuple(oracle.parse(text))])[0] for text in texts)
    assert shares["unifiable"] == size // 2
    assert min(shares["clash"], shares["occurs"]) >= 0.15 * size


def test_a_seed_repeats_a_batch(aur):
    first, again, other = (aur("generar(5, medio).", "--seed", seed).out for seed in (7, 7, 8))
    assert first == again != other


@pytest.mark.parametrize("variables", ["prolog", "logic"])
@pytest.mark.parametrize("algorithm", ["auto", "sets", "rules"])
def test_the_output_can_be_fed_back(aur, answers, variables, algorithm):
    text = aur("generate(8, medium).", "--seed", 2, "--variables", variables, "--algorithm", algorithm).out
    statuses = Counter(answer["status"] for answer in answers(text))
    assert (statuses["unifiable"], statuses["clash"] + statuses["occurs"]) == (4, 4)
    assert ("X" in text) == (variables == "prolog")


@pytest.mark.parametrize("arguments", ["0, facil", "501, facil", "x, facil", "3, imposible"])
def test_bad_arguments(answers, arguments):
    assert answers(f"generar({arguments}).")[0]["status"] == "error"


# generar(N, Nivel, Tipo)


def problem(kind, text):
    terms = oracle.parse(text)
    return terms, list(pairwise(terms))[:: 2 if kind == "sistemas" else 1]


def cues(terms):
    """What can be counted in a problem without solving it."""
    leaves, halves = oracle.leaves(*terms), (terms[::2], terms[1::2])
    names = list(filter(oracle.is_variable, leaves))
    return {
        "shared": len(set(oracle.variables(*halves[0])) & set(oracle.variables(*halves[1]))),
        "repeated": len(names) - len(set(names)),
        "variables": len(set(names)),
        "constants": len(leaves) - len(names),
        "different constants": len(set(leaves) - set(names)),
        "length": len("".join(map(oracle.show, terms))),
        "arguments": len(terms[0]),
    }


def heads(*terms):
    return {found for term in terms for found in {oracle.head(term)} | heads(*oracle.arguments(term))}


@pytest.mark.parametrize("level", STEPS)
@pytest.mark.parametrize("kind", ["pares", "conjuntos", "sistemas"])
def test_no_surface_cue_gives_the_verdict_away(answers, kind, level):
    texts = answers(f"generar(80, {level}, {kind}).", "--seed", 1)[0]["result"]
    problems = [problem(kind, text) for text in texts]
    verdicts = [oracle.solve(equations)[0] == "unifiable" for _, equations in problems]
    best = 0
    for cue in cues(problems[0][0]):
        values = [cues(terms)[cue] for terms, _ in problems]
        for limit in set(values):  # the best rule of the form "more than this unifies", or its opposite
            hits = sum((value > limit) == verdict for value, verdict in zip(values, verdicts, strict=True))
            best = max(best, hits, len(texts) - hits)
    print(f"\n{kind} {level}: the best cue gets {best} of {len(texts)}")
    assert best <= 0.7 * len(texts)
    assert all(len(dict(heads(*terms))) == len(heads(*terms)) for terms, _ in problems)
    if kind == "conjuntos":
        runs = answers("".join(text + ".\n" for text in texts))
        assert sum(any(len(step["D"] or ()) > 2 for step in run["steps"]) for run in runs) >= 0.3 * len(texts)
    if kind == "sistemas":
        runs = answers("".join(text + ".\n" for text in texts))
        used = Counter(rule for run in runs for rule in {step["rule"] for step in run["steps"]})
        assert min(used[rule] for rule in "abcd") >= 0.15 * len(texts)


@pytest.mark.parametrize("kind", TOPICS)
@pytest.mark.parametrize("settings", [(), ("--variables", "logic", "--notation", "t/X", "--lang", "en")])
def test_each_kind_prints_the_settings_that_it_needs(aur, answers, kind, settings):
    text = aur(f"generar(3, facil, {kind}).", "--seed", 5, *settings).out
    (batch,) = answers(f"generar(3, facil, {kind}).", "--seed", 5, *settings)
    statements = [*(each for each in batch["settings"] if each.startswith("program")), *batch["result"]]
    direct = answers("".join(each + ".\n" for each in statements), "--quiet", *settings)
    fed_back = answers(text, "--quiet")
    assert len(fed_back) == 3
    assert [(each["status"], each.get("result")) for each in fed_back] == [
        (each["status"], each.get("result")) for each in direct
    ]
    assert "error" not in {each["status"] for each in fed_back}
