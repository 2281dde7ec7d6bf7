from collections import Counter

import pytest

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
