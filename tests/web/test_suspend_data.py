"""Merging a browser's answers with a platform's."""

import base64
import json
import random
import zlib

import pytest

from aur.base.errors import InputError
from aur.classroom import digests, own_answers
from aur.classroom.own_answers import DatedAnswer
from aur.commands.handing_in import exam_of
from aur.web.suspend_data import LONGEST, merged

EXAM = exam_of("a", "X = a.\nX = b.\nX = c.\nX = a.\n")
A, B, C, A_AGAIN = digests.digests(EXAM)


def of_version_1(exam, texts):
    """As that version wrote it."""
    codes = (f"{zlib.crc32(question.item.source.text.encode()):x}" for question in exam.questions)
    text = json.dumps(dict(zip(codes, texts, strict=False)), ensure_ascii=False, separators=(",", ":"))
    return "aur1:" + base64.b64encode(zlib.compress(text.encode(), 9)).decode()


def noise(rng, size):
    return rng.randbytes(size).hex()


@pytest.mark.parametrize("seed", range(60))
def test_whatever_is_written_over_on_the_platform_the_latest_answers_come_back(seed):
    """A browser may send with no fresh read, as it must on most platforms, and any commit may be lost."""
    rng, platform, latest = random.Random(seed), "", {}
    browsers, seen = [{}, {}, {}], ["", "", ""]
    for time in range(10, 50):
        who = rng.randrange(3)
        if rng.random() < 0.6:
            question, text = rng.choice([A, B, C, A_AGAIN]), noise(rng, rng.choice([0, 5, 5, 900, 1800, 4000]))
            browsers[who][question] = latest[question] = DatedAnswer(time, text)
        if rng.random() < 0.5:
            seen[who] = platform
        found = merged(EXAM, browsers[who], seen[who])
        assert len(found.data) <= LONGEST
        assert all(found.answers[question] >= answer for question, answer in browsers[who].items())
        browsers[who] = found.answers
        if rng.random() < 0.7:
            platform = found.data
    for who in (0, 1, 2, 0, 1, 2):
        browsers[who], platform, *_ = merged(EXAM, browsers[who], platform)
    for number, question in enumerate(digests.digests(EXAM), 1):
        assert any(each.get(question) == latest.get(question) for each in browsers)
        for each in browsers:
            assert each.get(question) == latest.get(question) or number in merged(EXAM, each, platform).elsewhere


def test_what_does_not_fit_is_the_longest_and_no_older_draft_takes_its_place():
    long = {A: DatedAnswer(5, "σ = {X/a}\n" * 900), B: DatedAnswer(5, noise(random.Random(1), 4000))}
    first = merged(EXAM, long, "")
    second = merged(EXAM, {B: DatedAnswer(4, "a draft")}, first.data)
    assert (first.only_here, second.elsewhere, second.data) == ([2], [2], first.data)
    assert own_answers.texts(EXAM, second.answers) == [long[A].text, "a draft", "", ""]
    assert merged(EXAM, long, second.data).answers == long


def test_answers_outlast_a_package_that_is_replaced_and_put_back():
    data = merged(EXAM, {A: DatedAnswer(5, "one"), C: DatedAnswer(5, "three")}, "").data
    other = exam_of("a", "X = c.\nX = d.\n")
    meanwhile = merged(other, {}, data)
    assert own_answers.texts(other, meanwhile.answers) == ["three", ""]
    assert own_answers.texts(EXAM, merged(EXAM, {}, meanwhile.data).answers) == ["one", "", "three", ""]


def test_data_of_version_1_opens_whole_and_its_blanks_are_no_answers():
    found = merged(EXAM, {B: DatedAnswer(0, "mine")}, of_version_1(EXAM, ["σ = {X/a}", "", "no"]))
    assert own_answers.texts(EXAM, found.answers) == ["σ = {X/a}", "mine", "no", "σ = {X/a}"]


def test_damaged_data_has_no_answers_and_a_later_versions_is_refused():
    data = merged(EXAM, {A: DatedAnswer(5, "one")}, "").data
    wrong_shapes = ("aur2:" + base64.b64encode(zlib.compress(text)).decode() for text in (b"[]", b'{"a": [1]}'))
    assert not any(merged(EXAM, {}, other).answers for other in ("", "aur2:x", "é", data[:20], *wrong_shapes))
    with pytest.raises(InputError):
        merged(EXAM, {}, "aur3:x")
