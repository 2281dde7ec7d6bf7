"""The commands that change a setting. Without an argument a switch flips, and any other says how it stands."""

from __future__ import annotations

from aur.base.errors import InputError
from aur.base.settings import (
    ALGORITHMS,
    COMPOSITIONS,
    DETAILS,
    LANGUAGES,
    LARGEST_LIMIT,
    LARGEST_SEED,
    MODES,
    NOTATIONS,
    SWITCH,
    VARIABLES,
    Choices,
    Settings,
    choose,
    chosen,
    spell,
)
from aur.commands import preferences
from aur.commands.files import with_leave
from aur.commands.operations import draw
from aur.commands.registry import ANY, Call, Command, Setter, acts, register
from aur.commands.state import State
from aur.events import Events, Keep
from aur.explain.lines import Line
from aur.explain.voice import Voice
from aur.syntax.calls import convention_in, option_word
from aur.syntax.names import convention_text

_KEEPING: Choices = {"save": ("guardar",), "reset": ("restablecer",)}
_FIELDS: list[tuple[Command, str]] = []


def _setting(spanish: str, english: str, field: str, choices: Choices | None, change: Setter, *aliases: str) -> Command:
    def act(call: Call, state: State) -> Events:
        state.settings = change(call)
        if state.typed:
            state.settings = state.settings._replace(
                confirmed=state.settings.confirmed or (field == "variables" and bool(call.args))
            )
            voice = state.voice
            lines = [_state(command, field, voice)]
            if choices and choices is not SWITCH and not call.args:
                options = ", ".join(spell(choices, name, voice.settings.lang) for name in choices)
                lines.append(voice.line("session.choices", 0, "aside", choices=options))
            yield state.show(*lines)

    if choices is VARIABLES:
        most = ANY
    elif choices is NOTATIONS:  # as in notacion(t, X)
        most = 2
    else:
        most = 1
    command = Command(spanish, english, "settings", (0, most), act=act, set=change, aliases=aliases, choices=choices)
    _FIELDS.append((command, field))
    return command


def _one_of(spanish: str, english: str, field: str, choices: Choices, *aliases: str) -> None:
    def change(call: Call) -> Settings:
        if not call.args:
            return call.settings
        word = option_word([call.word(index) for index in range(len(call.args))])
        value = chosen(word, choices, call.settings.lang)
        return call.settings._replace(**{field: value})  # type: ignore[arg-type]

    register(_setting(spanish, english, field, choices, change, *aliases))


def _switch(spanish: str, english: str, field: str, *aliases: str) -> Command:
    def change(call: Call) -> Settings:
        value = call.choice(0, SWITCH) == "yes" if call.args else not getattr(call.settings, field)
        return call.settings._replace(**{field: value})  # type: ignore[arg-type]

    return _setting(spanish, english, field, SWITCH, change, *aliases)


def _variables(call: Call) -> Settings:
    if not call.args:
        return call.settings
    return call.settings._replace(variables=convention_in(call.source()))


def _detail(call: Call) -> Settings:
    if not call.args:
        return call.settings._replace(detail=not call.settings.detail, full=False)
    level = call.choice(0, DETAILS)
    return call.settings._replace(detail=level != "no", full=level == "all")


def _limit(call: Call) -> Settings:
    if not call.args:
        return call.settings
    automatic = choose(ALGORITHMS, call.word(0)) == "auto"
    return call.settings._replace(max_steps=None if automatic else call.whole_number(0, 1, LARGEST_LIMIT))


def _is_switch(call: Call) -> bool:
    return not call.args or (len(call.args) == 1 and choose(SWITCH, call.word(0)) is not None)


def _state(command: Command, field: str, voice: Voice) -> Line:
    value, lang = getattr(voice.settings, field), voice.settings.lang
    if field == "detail" and voice.settings.full:
        value = "all"
    elif isinstance(value, bool):
        value = "yes" if value else "no"
    if field == "variables":
        shown = convention_text(value, lang)
    else:
        shown = spell(command.choices, value, lang) if command.choices else value or "auto"
    return voice.line("session.setting", name=command.name(lang), value=shown)


register(_switch("pasos", "steps", "pause", "paso", "step")._replace(group="views"))
register(
    _switch("arbol", "tree", "trees", "arboles", "trees")._replace(group="views", arguments=(0, ANY), fits=_is_switch)
)
register(Command("arbol", "tree", "views", (1, ANY), report=draw, aliases=("arboles", "trees")))
_one_of("algoritmo", "algorithm", "algorithm", ALGORITHMS)
register(_setting("variables", "variables", "variables", VARIABLES, _variables))
_one_of("notacion", "notation", "notation", NOTATIONS)
register(_switch("simbolos", "symbols", "symbols"))
_one_of("modo", "mode", "mode", MODES)
_one_of("composicion", "composition", "composition", COMPOSITIONS)
register(_setting("detalle", "detail", "detail", DETAILS, _detail, "detalles", "details"))
_one_of("idioma", "language", "lang", LANGUAGES, "lang")
register(_setting("limite", "limit", "max_steps", None, _limit))


@acts("semilla", "seed", "settings", 1, 1)
def seed(call: Call, state: State) -> Events:
    state.random.seed(call.whole_number(0, -LARGEST_SEED, LARGEST_SEED))
    state.is_seeded = True
    yield from ()


@acts("ajustes", "settings", "settings", 0, 1)
def settings(call: Call, state: State) -> Events:
    if call.args:
        reset = call.choice(0, _KEEPING) == "reset"
        if state.safe:
            raise InputError("safe")
        yield from with_leave(preferences.FILE, "write", state)
        state.settings = (
            Settings(lang=state.settings.lang, program=state.settings.program, sheets=state.settings.sheets)
            if reset
            else state.settings
        )
        yield Keep(preferences.FILE, preferences.written(state.settings))
    yield state.show(*(_state(command, field, state.voice) for command, field in _FIELDS))
    if call.args:
        yield state.show(state.voice.line("session.saved"))
