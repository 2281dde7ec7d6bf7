"""What a seed draws is released: teachers have stored seeds. No line of seeds.json may ever change."""

import json
from pathlib import Path

import pytest

from tests.tutor.test_progress import record, save

PINNED = json.loads(Path(__file__).with_name("seeds.json").read_text("utf-8"))


@pytest.mark.parametrize("statement", PINNED["generated"])
def test_a_seed_generates_what_it_always_did(answers, statement):
    assert answers(statement)[0]["result"] == PINNED["generated"][statement]


@pytest.mark.parametrize("weak_spot", PINNED["practised"])
def test_a_seed_and_a_weak_spot_give_the_practice_that_they_always_did(answers, weak_spot):
    save(record(**{weak_spot: 2}))
    found = answers("practica.", "--seed", 5)[0]["result"]
    assert [found["method"], found["exercise"]] == PINNED["practised"][weak_spot]
