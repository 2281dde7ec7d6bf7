"""The page's requests about one sheet: handing it in as a file, and keeping it on a learning platform."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal

from aur.base.errors import InputError
from aur.classroom import digests, homework, own_answers
from aur.classroom.marks import HUNDREDTH, mark_answer
from aur.classroom.own_answers import OwnAnswers
from aur.classroom.sheet import Exam, number_text
from aur.explain.voice import Voice
from aur.web import suspend_data
from aur.web.markup import Message

_LAST_SENT = "sent.txt"
"""Beside answers of version 1, the data that the platform last had."""


class AnsweredSheet:
    def __init__(self, name: str, exam: Exam, stored: Mapping[str, str], voice: Voice) -> None:
        self._exam, self._voice, self._identity = exam, voice, digests.identity(name, exam)
        files = (stored.get(each, "").encode(errors="replace") for each in (own_answers.FILE, own_answers.UNDATED_FILE))
        self._answers = own_answers.read(self._identity, exam, *files)
        self._last_sent = stored.get(_LAST_SENT, "")
        self.items: list[Message] = []
        """What is to be kept or downloaded."""

    def as_a_file(self, student: str) -> Message:
        exam, voice, texts = self._exam, self._voice, self._to_hand_in(self._answers)
        if not (student := student.strip()):
            raise InputError("web.no_name")
        name, count = f"{student}.txt", len(texts)
        self.items.append({"kind": "download", "name": name, "text": homework.to_hand_in(exam, texts, voice, student)})
        said = voice.text("web.handed_in", name=name, answered=count - len(homework.unanswered(texts)), count=count)
        return {"said": said, "warning": homework.warning(exam, texts, voice)}

    def merged_with(self, data: str, is_to_score: bool) -> Message:
        """The `data` for the platform, and what the student should know. The score is that of the same answers."""
        merged = suspend_data.merged(self._exam, self._answers, data, self._last_sent)
        if news := {key: answer for key, answer in merged.answers.items() if answer != self._answers.get(key)}:
            text = own_answers.records(self._identity, news).decode()
            self.items.append({"kind": "keep", "name": own_answers.FILE, "text": text, "append": True})
        before, after = (own_answers.texts(self._exam, each) for each in (self._answers, merged.answers))
        replaced = [number for number, old in enumerate(before, 1) if old.strip() and old != after[number - 1]]
        return {
            "data": merged.data,
            "replaced": self._about("web.replaced", replaced),
            "only_here": self._about("web.only_here", merged.only_here),
            "elsewhere": self._about("web.only_there", merged.elsewhere),
            **(self._scored(self._to_hand_in(merged.answers)) if is_to_score else {}),
        }

    def _scored(self, texts: list[str]) -> Message:
        """The `score` is out of 100. An answer that marking cannot read earns nothing, since no teacher will see it."""
        exam, voice, lang = self._exam, self._voice, self._voice.settings.lang
        points = (mark_answer(each, text, voice).points(each) for each, text in zip(exam.questions, texts, strict=True))
        score = sum(filter(None, points), Decimal(0))
        return {
            "score": number_text((100 * score / (exam.out_of or 1)).quantize(HUNDREDTH), "en"),
            "said": voice.text("web.score", score=number_text(score, lang), out_of=number_text(exam.out_of, lang)),
            "unreadable": self._about("web.unreadable", homework.unreadable(exam, texts, voice)),
        }

    def _to_hand_in(self, answers: OwnAnswers) -> list[str]:
        texts = own_answers.texts(self._exam, answers)
        if len(homework.unanswered(texts)) == len(texts):
            raise InputError("web.no_answers")
        return texts

    def _about(self, key: str, numbers: Iterable[int]) -> str:
        listed = ", ".join(map(str, numbers))
        return self._voice.text(key, numbers=listed) if listed else ""
