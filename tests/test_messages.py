import pkgutil
import re
from importlib import import_module
from pathlib import Path
from string import Formatter

import pytest

import aur
from aur.base.settings import LANGUAGES
from aur.commands.registry import commands


def catalogue(lang):
    package = import_module(f"aur.messages.{lang}")
    topics = [module.name for module in pkgutil.iter_modules(package.__path__)]
    return {
        f"{topic}.{key}": text
        for topic in topics
        for key, text in import_module(f"aur.messages.{lang}.{topic}").MESSAGES.items()
    }


def placeholders(messages):
    return {key: {name for _, name, _, _ in Formatter().parse(text) if name} for key, text in messages.items()}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_catalogue_has_the_same_keys_and_placeholders(lang):
    assert placeholders(catalogue(lang)) == placeholders(catalogue("es"))


def test_every_key_that_the_code_spells_out_exists():
    known = catalogue("es")
    topics = "|".join({key.split(".")[0] for key in known})
    code = "".join(path.read_text("utf-8") for path in Path(aur.__file__).parent.rglob("*.py"))
    used = re.findall(rf'"((?:{topics})\.(?!css|js)\w+)"', code) + [
        f"errors.{k}" for k in re.findall(r'InputError\(\s*"(\w+)"', code)
    ]
    assert len(used) > 200
    assert set(used) - set(known) == set()


def test_every_command_has_help():
    keys = {f"help.{command.english}{suffix}" for command in commands() for suffix in ("", "_example")}
    assert keys <= set(catalogue("es"))


def test_english_has_no_spanish_left(aur):
    examples = (Path(__file__).parent.parent / "examples").glob("*.aur")
    result = aur("help. exercises. f(X = a. compare(X = f(X)). cost(3).", "--lang", "en", "-", *examples)
    assert "Step 1 : They differ" in result.out
    assert not re.search(r"[áéíóúñ¿]|\b(Paso|de|la|se|que)\b", result.out + re.sub(r"(?m)^\S+:", "", result.err))
