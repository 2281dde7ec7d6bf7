"""When an attempt was made, as the platforms write it, in order to tell which came last."""

from __future__ import annotations

import re
from collections.abc import Sequence

_MONTHS = (
    "enero january",
    "febrero february",
    "marzo march",
    "abril april",
    "mayo may",
    "junio june",
    "julio july",
    "agosto august",
    "septiembre setiembre september sept",
    "octubre october",
    "noviembre november",
    "diciembre december",
)
_MONTH_NUMBERS = {
    spelling: number
    for number, names in enumerate(_MONTHS, 1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_TIME = re.compile(r"(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d))?\s*(?:(?P<half>[ap])\.?\s?m\b)?")

Moment = tuple[int, ...]


def latest(moments: Sequence[str]) -> int:
    """Its place. It is the last if they cannot be read, or if that depends on whether 1/2 is in January."""
    places = set()
    for is_day_first in (True, False):
        read = [moment for text in moments if (moment := _read(text.lower()[:100], is_day_first))]
        if len(read) == len(moments) and len(set(map(len, read))) == 1:
            places.add(max(range(len(read)), key=lambda place: (read[place], place)))
    return places.pop() if len(places) == 1 else len(moments) - 1


def _read(text: str, is_day_first: bool) -> Moment | None:
    """The number of an attempt, or a year, a month, a day and a time."""
    if re.fullmatch("[0-9]+", text):
        return (int(text),)
    if not (time := _TIME.search(text)):
        return None
    hour = int(time["hour"])
    if time["half"]:
        hour = hour % 12 + (12 if time["half"] == "p" else 0)
    date = _date(text[: time.start()], is_day_first)
    return (*date, hour, int(time["minute"]), int(time["second"] or 0)) if date else None


def _date(text: str, is_day_first: bool) -> Moment | None:
    numbers = [int(digits) for digits in re.findall("[0-9]+", text)]
    months = [_MONTH_NUMBERS[word] for word in re.findall("[a-z]+", text) if word in _MONTH_NUMBERS]
    if months and len(numbers) == 2:
        month, (day, year) = months[-1], numbers  # the last, since `mar` is also a Tuesday
    elif len(numbers) != 3:
        return None
    elif numbers[0] > 31:
        year, month, day = numbers
    elif is_day_first:
        day, month, year = numbers
    else:
        month, day, year = numbers
    return (year % 100, month, day) if month <= 12 else None
