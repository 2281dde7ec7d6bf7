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


def names_in(lang: str, topic: str) -> list[str]:
    return list(import_module(f"aur.messages.{lang}.{topic}").MESSAGES)


def with_buttons(lang: str, key: str) -> str:
    """The key of the message that the page has in place of this one, or else the same."""
    return f"buttons.{key}" if key in import_module(f"aur.messages.{lang}.buttons").MESSAGES else key


def say(lang: str, key: str, /, **values: object) -> str:
    return template(lang, key).format(**{name: _Agreeing(harmless(str(value))) for name, value in values.items()})


def agreeing(value: str, forms: str) -> str:
    """The singular or the plural, for a number or for some names between commas."""
    singular, plural = forms.split("/")
    is_a_number = value[:1].isdigit() and ", " not in value
    if is_a_number:
        return singular if value == "1" else plural
    return plural if ", " in value else singular


class _Agreeing(str):
    def __format__(self, forms: str) -> str:
        return agreeing(self, forms) if forms else str(self)


def harmless(text: str) -> str:
    """The text with its control characters spelled out, so that they cannot act on a terminal."""
    if text.isprintable():
        return text
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    if character.isprintable():
        return character
    if character in "\t\n\xa0":
        return " "
    return f"\\x{ord(character):x}\\"
