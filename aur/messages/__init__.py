"""Everything the student reads. Each language is one catalogue: a folder with a module for each topic.

A key is `topic.name`; its text may have `{placeholders}`, and writes a literal brace twice.
`{count:paso/pasos}` is the first word if the value is one thing, and otherwise the second.
"""

from __future__ import annotations

from importlib import import_module


def template(lang: str, key: str) -> str:
    topic, name = key.split(".", 1)
    text: str = import_module(f"aur.messages.{lang}.{topic}").MESSAGES[name]
    return text


def say(lang: str, key: str, /, **values: object) -> str:
    return template(lang, key).format(**{name: _Agreeing(harmless(str(value))) for name, value in values.items()})


def agreeing(value: str, forms: str) -> str:
    """The singular or the plural, for a number or for some names between commas."""
    return forms.split("/")[value != "1" if value[:1].isdigit() and ", " not in value else ", " in value]


class _Agreeing(str):
    def __format__(self, forms: str) -> str:
        return agreeing(self, forms) if forms else str(self)


def harmless(text: str) -> str:
    """The text with its control characters spelled out, so that they cannot act on a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c in "\t\n\xa0" else f"\\x{ord(c):x}\\" for c in text)
