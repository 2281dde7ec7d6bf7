"""What each phrase of a line does: it puts a formula forward, says something, heads what follows, or makes a pause.

    Luego     el umg es      {X/a}     ,      no hay choque
    pause     says, heads    formula   pause  says, passes

A phrase depends on the one after it, and on what its own clause has had so far.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from aur.syntax.answers.claims import Heading, Meaning
from aur.syntax.answers.cursor import word_of
from aur.syntax.answers.labels import Label
from aur.syntax.answers.lexemes import Form, Lexeme
from aur.syntax.answers.names import Names
from aur.syntax.answers.phrases import Construct
from aur.syntax.tokens import NOWHERE, Tokens, enclosed, joined, sign

Doing = Literal[
    "numbers",  # 3.   Paso 2:
    "names",  # σ1 =
    "points",  # at a label, a function or a predicate, without stating anything
    "cites",  # de 1 y 2
    "states",  # a formula
    "says",
    "heads",  # umg   ya que
    "denies",  # the rest of its clause
    "takes back",  # the formula before it: la cláusula vacía no sale
    "passes",  # a check: occur check OK
    "supposes",  # si   salvo
    "links",  # y   con   o   =
    "pauses",  # ,   luego
    "restarts",  # its clause, with no sign
    "ends a sentence",
    "ends a line",
    "greets",
    "fills",  # el   de   es
    "prose",
]


class SoFar(NamedTuple):
    """What a clause of a sentence has had so far."""

    has_prose: bool = False
    has_formula: bool = False
    is_denied: bool = False
    has_passed: bool = False

    def after(self, act: Act) -> SoFar:
        if act.doing in ("numbers", "names", "pauses", "restarts") or (act.doing, act.token) == ("links", "EQUALS"):
            return SoFar()
        if act.doing == "cites" or (act.doing == "heads" and act.token):
            return self._replace(has_prose=False)
        changed = {"prose": "has_prose", "states": "has_formula", "points": "has_formula"}
        changed |= {"denies": "is_denied", "passes": "has_passed"}
        return self._replace(**{changed[act.doing]: True}) if act.doing in changed else self


class Act(NamedTuple):
    doing: Doing
    token: str = ""
    """That of grammar/answer.lark, where it will be the joint of what follows."""
    meaning: Meaning = "prose"
    heading: Heading = ""
    labels: Sequence[Label] = ()
    formulas: Sequence[Tokens] = ()
    """The one that it states, or the two that it says something about."""
    form: Form = "term"
    is_firm: bool = True
    is_partial: bool = False
    is_worded: bool = False
    # Where it stands
    line: int = 0
    is_aside: bool = False
    clause: SoFar = SoFar()


_HEADINGS: dict[str, Heading] = {
    "RESULT": "result",
    "ANSWER": "result",
    "DISAGREEMENT": "disagreement",
    "RENAME": "rename",
    "DISCARD": "discard",
    "CHECK": "check",
    "FRONTIER": "frontier",
    "GOAL": "goal",
}
_AFFIRMED: dict[str, Meaning] = {
    "YES": "yes",
    "UNIFY": "succeeds",
    "SUCCEEDS": "succeeds",
    "FAIL": "fails",
    "RESULT": "result",
    "ANSWER": "result",
    "SATISFIABLE": "satisfiable",
    "UNSATISFIABLE": "unsatisfiable",
    "CLASH": "clash",
    "OCCURS": "occurs",
    "OCCURS_IN": "occurs",
    "EQUAL": "equal",
    "HEDGE": "hedge",
}
_DENIED: dict[str, Meaning] = {
    "UNIFY": "fails",
    "UNIFYING": "fails",
    "SUCCEEDS": "fails",
    "RESULT": "none",
    "ANSWER": "none",
    "LABEL": "none",
    "SATISFIABLE": "unsatisfiable",
    "UNSATISFIABLE": "satisfiable",
    "OCCURS": "absent",
    "OCCURS_IN": "absent",
    "CLASH": "absent",
    "FAIL": "absent",
}
_SAID_BY_A_PAUSE: dict[str, Meaning] = {"BUT": "but", "BECAUSE": "because", "ASKS": "hedge"}
_PAUSES = ("COMMA", "SEMICOLON", "STOP", "COLON", "ARROW", "DASH", "THEREFORE", "OPEN", "CLOSE", *_SAID_BY_A_PAUSE)
"""A clause of a sentence ends at any of these."""
_AFTER_A_YES = (*_PAUSES, "UNIFY", "FILLER", "WITH", "GREETING", "OCCURS_IN", "SUCCEEDS", "RESULT")
"""Before anything else, `si` means "if"."""
_AFTER_A_NO = (*_PAUSES, "GREETING", "HEDGE", "OR", "BY", "AND", "denial")
"""Before anything else, `no` denies what follows it."""
_ANNOUNCING = ("COLON", "EQUALS", "RESULT", "ANSWER", "naming", "opening")
"""A line that ends in one of these heads the next."""
_FILLING = ("FILLER", "NOUN", "FROM", "BY", "BRACKET", "PLUS", "POINTS", "REPLACE", "NO_MORE")


def acts_of(line: int, phrases: Sequence[Construct], names: Names) -> Iterator[Act]:
    clause = SoFar()
    for phrase, following in zip(phrases, [*(each.rule for each in phrases[1:]), "STOP"], strict=False):
        for act in _of_a_phrase(phrase, following, clause, names):
            yield act._replace(line=line, is_aside=phrase.lexemes[0].is_aside, clause=clause)
            clause = clause.after(act)
    announces = bool(phrases) and phrases[-1].rule in _ANNOUNCING
    yield Act("ends a line", "COLON" if announces else "", line=line)


def _of_a_phrase(phrase: Construct, following: str, clause: SoFar, names: Names) -> list[Act]:
    """There is a case for each rule of the grammar."""
    formulas = [lexeme.tokens for lexeme in phrase.all("FORMULA")]
    match phrase.rule:
        case "opening" | "NUMBERING":
            lexeme = phrase.lexemes[0]
            heading: Heading = "result" if word_of(lexeme.tokens[0]) == "ANSWER" else ""
            return [Act("numbers", phrase.rule, heading=heading, labels=[lexeme.label])]
        case "naming":
            return [Act("names", labels=[phrase.lexemes[0].label])]
        case "citation":
            return [Act("cites", labels=[lexeme.label for lexeme in phrase.all("NUMBER", "CLAUSE_NAME")])]
        case "binding":
            return _binding(*phrase.all("FORMULA"))
        case "occurrence" if phrase.all("NOT") or clause.is_denied:
            return [Act("says", meaning="absent", formulas=formulas), Act("passes")]
        case "occurrence":
            return [Act("says", meaning="occurs", formulas=formulas)]
        case "difference":
            return [Act("says", meaning="differ", formulas=formulas)]
        case "denial":
            return _denial(phrase, following, names)
        case "reply":
            return _reply(phrase, following, names)
        case "refusal":
            return _refusal(phrase, following, names)
    return _alone(phrase.lexemes[0], following, clause, names)


def _says(meaning: Meaning, is_firm: bool = True) -> Act:
    return Act("says", meaning=meaning, is_firm=is_firm)


def _states(lexeme: Lexeme) -> Act:
    return Act("states", formulas=[lexeme.tokens], form=lexeme.form, is_partial=lexeme.is_partial)


def _binding(variable: Lexeme, term: Lexeme) -> list[Act]:
    if variable.form != "name":  # `t becomes s`
        return [_states(variable), Act("pauses", "ARROW"), _states(term)]
    return [Act("states", formulas=[joined([variable.tokens, term.tokens], "=")], form="relation", is_worded=True)]


def _denial(phrase: Construct, following: str, names: Names) -> list[Act]:
    topic = phrase.lexemes[-1]
    if phrase.lexemes[0].type == "UNIFYING":
        topic = phrase.lexemes[0]
        if following not in _AFTER_A_NO:  # `la unificación no es difícil`
            return [Act("prose"), _says("negation"), Act("denies")]
    if topic.type == "LABEL" and (topic.label.name != "σ" or following not in _PAUSES):
        return [_says("negation")]
    meaning = _DENIED.get(topic.type)
    if meaning in ("fails", "none"):
        return [_says(meaning), Act("heads", heading="because")]
    if meaning == "absent" and names.has_clauses:  # `no aparece la cláusula vacía`
        return [_says(meaning), Act("passes"), Act("denies")]
    if meaning == "absent":
        return [_says(meaning), Act("passes")]
    return [_says(meaning)] if meaning else []


def _reply(phrase: Construct, following: str, names: Names) -> list[Act]:
    """A reply to any other question is about one step, and concludes nothing."""
    topic, reply = phrase.lexemes[0].type, Construct("refusal", phrase.lexemes[2:])
    if topic in ("RESULT", "ANSWER"):
        answer = [_says("yes")] if reply.all("YES") else _refusal(reply, following, names)
        return [Act("restarts"), Act("heads", heading="result"), _says("result"), *answer]
    meaning = (_AFFIRMED if phrase.all("YES") else _DENIED).get(topic)
    return [Act("restarts"), _says(meaning)] if meaning else []


def _refusal(phrase: Construct, following: str, names: Names) -> list[Act]:
    if following in _AFTER_A_NO and not phrase.all("NOUN"):
        return [_says("refusal")]
    is_not_derived = names.has_clauses and following == "GIVES"
    return [Act("takes back", is_firm=is_not_derived), _says("negation"), Act("denies")]


def _alone(lexeme: Lexeme, following: str, clause: SoFar, names: Names) -> list[Act]:
    token = lexeme.type
    if token == "FORMULA":
        return [Act("points") if is_a_mention(lexeme, names) else _states(lexeme)]
    if token == "LABEL":
        return [Act("points", labels=[lexeme.label if following == "FORMULA" else Label()])]
    if token in ("EMPTY", "EMPTY_CLAUSE", "IDENTITY"):
        return _emptiness(token, names)
    if token == "GIVES":
        return [] if clause.is_denied else _pause("THEREFORE")  # it is denied in `no se llega a □`
    if token in _PAUSES:
        return _pause(token)
    if token in ("AND", "WITH", "OR", "EQUALS"):
        return [Act("links", token, is_firm=token == "OR" and following != "PROSE")]
    if token in _AFFIRMED or token in _HEADINGS:
        return [*_word(token, following, clause), *_heading(lexeme, following, clause)]
    if token == "IF":
        return [Act("supposes"), Act("prose")]
    others: dict[str, Doing] = {"GREETING": "greets", "OK": "passes"}
    return [Act("fills" if token in _FILLING else others.get(token, "prose"))]


def is_a_mention(lexeme: Lexeme, names: Names) -> bool:
    """Whether it is only the name of a function or a predicate."""
    return lexeme.form == "name" and names.has_functor(lexeme.text) and not names.has_leaf(lexeme.text)


def _emptiness(token: str, names: Names) -> list[Act]:
    if names.has_clauses and token != "IDENTITY":
        return [Act("states", formulas=[[sign("□", NOWHERE)]], is_worded=True)]
    if token == "EMPTY_CLAUSE":
        return [_says("succeeds" if names.subject == "goals" else "fails")]
    if names.subject == "terms":
        return [Act("states", formulas=[[enclosed("{", ())]], form="braces", is_worded=True)]
    return []


def _pause(token: str) -> list[Act]:
    acts = [Act("ends a sentence")] if token in ("STOP", "SEMICOLON", "BUT", "BECAUSE") else []
    if token in _SAID_BY_A_PAUSE:
        acts.append(_says(_SAID_BY_A_PAUSE[token]))
    return [*acts, Act("pauses", token)]


def _word(token: str, following: str, clause: SoFar) -> list[Act]:
    """What a word says by itself."""
    if token == "OCCURS_IN" and following not in (*_PAUSES, "FORMULA", "FROM", "FILLER", "NOUN"):
        return [Act("prose")]
    if token == "YES" and following not in _AFTER_A_YES:
        return [Act("supposes"), Act("prose")]
    if token in ("OCCURS", "CLASH") and clause.has_passed:
        return [_says("absent")]
    if token not in _AFFIRMED or (clause.is_denied and token != "HEDGE"):
        return []
    is_a_topic = token in ("OCCURS", "CLASH") and following == "COLON"  # `Occur check: X no aparece en f(Y)`
    is_somewhere_else = token == "OCCURS_IN" and following not in (*_PAUSES, "FORMULA")  # `está en la foto`
    return [_says(_AFFIRMED[token], is_firm=not (is_a_topic or is_somewhere_else))]


def _heading(word: Lexeme, following: str, clause: SoFar) -> list[Act]:
    """What a word makes of the formula after it."""
    if word.type == "UNIFY" and following in ("WITH", "COLON") and not (clause.has_prose or clause.has_formula):
        return [Act("heads", heading="result")]
    if word.type == "FAIL":
        return [Act("heads", heading="because")]
    labels = [word.label] if word.label.letter else []
    return [Act("heads", word.type, heading=_HEADINGS[word.type], labels=labels)] if word.type in _HEADINGS else []
