"""JSON, one object a line."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any, TextIO

from aur.explain.lines import Report
from aur.syntax.sources import Source, title

_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
"""JSON allows these raw, but they would act on a terminal or be taken for the end of the line."""


def record(text: str, report: Report) -> dict[str, Any]:
    read = {"read": report.read} if report.read else {}
    return {"input": text, **read, **report.data(), "notes": [*report.doubts, *report.notes]}


def error(source: Source, offset: int, message: str) -> dict[str, Any]:
    details = dict(zip(("message", "line", "column"), (message, *source.place(offset)), strict=True))
    echo = title(source.text) if source.too_long else source.text
    return {"input": echo, "status": "error", "error": details, "notes": []}


def needs_ascii(stream: TextIO) -> bool:
    return not (stream.encoding or "utf").lower().startswith("utf")


def line(fields: Mapping[str, Any], ascii_only: bool = False) -> str:
    text = json.dumps(fields, ensure_ascii=ascii_only)
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text) + "\n"
