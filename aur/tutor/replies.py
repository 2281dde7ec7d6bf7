"""Reading what a student types during practice: strict about meaning, generous about form."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Choices, Settings
from aur.problems import Equation
from aur.syntax import notation, replies
from aur.syntax.names import Scope
from aur.syntax.notation import Pair, other_notation, read_pairs
from aur.syntax.operators import SPACE, TAB, WORD, Bare, is_bare, split
from aur.syntax.parser import Reading, parse, read_term
from aur.syntax.replies import words
from aur.syntax.statements import members
from aur.syntax.wrapping import unwrap_term
from aur.terms import CONS, NIL, Term, Var, is_a, subterms, unchain

NONE = ("no", "nohay", "notiene", "noexiste", "ninguna", "ninguno", "none")
NOTHING = (*NONE, "vacia", "empty", "∅", "{}")
"""That there is none, or that it is empty."""
LONGEST = 20_000
ORDERS: Choices = {
    "hint": ("pista", "?", "??", "¿?", "nose", "nolose", "niidea", "idon'tknow", "idontknow", "idk", "noidea", "dunno"),
    "steps": ("pasos", "guiado", "guided"),
    "solution": ("solucion",),
    "skip": ("saltar", "salta"),
    "help": ("ayuda",),
    "end": ("fin", "salir", "exit", "quit", "halt", "q"),
}
_ORDER_NAMED = {name: order for order, names in ORDERS.items() for name in (order, *names)}
_PHRASES = {
    "equal": ("(ya)?(son)?iguales|yaesta|equal|thesame|done", "(son)?(distint[oa]s|diferentes)|differ(ent)?"),
    "variable": ("hay(una)?(variable)?|(variableytermino|variableandterm)(.ok)?", "ningun[oa]|neither|none"),
    "shared": ("(si)?comparten(variables)?|share",),
    "occurs": ("(si)?aparece|hay(occurcheck(.ok)?)?|occurs?",),
}
"""For each question, as `words` gives them: the phrases that mean yes, and those that mean no."""
_REASONS = {
    "clash": "choque(desimbolos|defuntores|dearidad(es)?)?|chocan?|clash(es)?|conflicto",
    "occurs": "ocurre(ncia)?|occurs?-?(check)?|ciclo|cycle",
}
_LABEL = re.compile(
    r"\s*(?P<name>(?:[DEFWC]|(?i:sigma|theta|mgu|umg|upg)|(?i:lambda)|[σθλ]|s(?=\d))_?[\d₀-₉]*)(?:\s*(?:Sigma|σ)[\d₀-₉]*)?\s*[=:](?![=.<-])"
)
_YES = re.compile(
    r"^\s*(?:(?:s[ií]|yes|unifican|they unify|es más general"
    r"|(?:el|the) (?:umg|mgu|unificador|unifier) [ei]s)\b[,:;.]?\s*)+"
    r"(?:(?:con|with)\s+)?(?=[{σθλ]|\w+\s*=\s*\{)",
    re.IGNORECASE,
)
_WAYS_TO_DENY = (*NONE, "nosepuede", "nosepuedeunificar", "notienesolucion", "nohaysolucion", "nosolution")
_A_REASON = re.compile(
    r"(?i)aparece|ocurr|occur|cho[cq]|clash|distint|dif+er|ari[dt]|func?tor|c[iy]cl|conflict|≠|no unifica"
)
_SECOND_THOUGHT = re.compile(r"(?i)\b(?:s[íi]|yes|sé|perd[oó]n|sorry|no hay occur|no aparece)\b|\{.*/|[?¿]")
_SIGNS = ("{}", ",", ";", "/", "=", "->", ":=", "¬", "∨", "□", "|", CONS, "[]", "∅", "ε")
"""What a reply may be put together with, whatever the exercise."""


class Written(NamedTuple):
    """Bindings as the student wrote them."""

    pairs: Sequence[Pair]
    other_notation: str | None = None
    """The notation they are in, if they make no substitution in the current one."""
    other_sign: bool = False
    """Whether they are written with a sign that every notation reads, instead of the current one's."""


def order(text: str) -> str | None:
    """The command of practice that the reply gives, if it is one."""
    return _ORDER_NAMED.get(words(text)) or ("hint" if re.match(r"(?i)\s*no (?:lo )?(?:sé|entiendo)\b", text) else None)


def is_command(text: str) -> bool:
    """Whether the reply looks meant for the prompt."""
    return re.match(r"practic[ae]|progres|mod[oe]|comprobar|check|ejercicio|exercise|algorit", words(text)) is not None


def claim(text: str, briefly: bool = False) -> str | None:
    """If the reply says that there is no unifier, why: "clash", "occurs", or "" if it gives no reason."""
    said = words(text)
    for reason, pattern in _REASONS.items():
        found = re.fullmatch(
            f"(.*?)[,:;]?(?:porque|por|because(?:of)?|by)?(?:hay(?:un)?|el|an?|the)?(?:{pattern})", said
        )
        if found and (not found[1] or notation.says_no_unifier(found[1], briefly=said.startswith("no,"))):
            return reason
    return "" if notation.says_no_unifier(said, briefly) else None


def denies(text: str) -> bool:
    """Whether a written answer is no. What follows it must read as a reason, and not as a doubt or a second thought."""
    verdict, *rest = re.split(r"[,:;(.\n]|\s(?:porque|por|pues|ya que|because|since|as)\s", text, maxsplit=1)
    verdict, reason = re.sub(r"(?i)^\s*(?:E (?:y|and) F|los términos)\s", "", verdict), "".join(rest).strip(" .\n")
    is_no = claim(verdict, briefly=True) is not None or words(verdict) in _WAYS_TO_DENY
    return is_no and (not reason or (bool(_A_REASON.search(reason)) and not _SECOND_THOUGHT.search(reason)))


def says_nothing(text: str) -> bool:
    """Whether a reply says, in words, that there is nothing to give."""
    return says_equal(text) or words(text) in NOTHING


def says_equal(text: str) -> bool:
    """Whether it says that nothing is left to do."""
    return bool(_phrase(text, "equal")) or words(text) in ("unifican", "unify", "resuelto", "solved", "listo")


def yes_or_no(text: str, topic: str = "") -> bool:
    """`sí` or `no`, a phrase about the topic such as `son distintos`, or both with a comma between them."""
    first, _, rest = text.partition(",")
    word = replies.yes_or_no(first)
    meanings = {_phrase(text if word is None else rest, topic), word} - {None}
    if len(meanings) != 1:
        raise InputError("tutor.expected_yes_or_no")
    return bool(meanings.pop())


def _phrase(text: str, topic: str) -> bool | None:
    """What a phrase says of the topic, if it is one of the usual ones."""
    for meaning, phrases in zip((True, False), _PHRASES.get(topic, ()), strict=False):
        if found := re.fullmatch(f"(?:they(?:are)?|it)?(?P<negated>no|(?:do|does)?not)?(?:{phrases})", words(text)):
            return meaning != bool(found["negated"])
    return None


def written(reading: Reading, current: str) -> Written:
    """A reply as bindings, with or without braces, in the `current` notation."""
    term = reading.whole
    if len(factors := notation.factors(term)) > 1:
        if all(map(notation.is_substitution, factors)):
            raise InputError("tutor.one_substitution")
        term = reading._replace(terms=factors).whole  # bindings with only spaces between them
    elif notation.is_substitution(factors[0]):
        term = factors[0]
    if isinstance(term, Bare) and term.name != "{}":
        term = Bare("{}", [term])
    try:
        pairs = read_pairs(term, current, reading)
    except InputError as error:
        if error.key != "other_notation":
            raise
        return Written([], other_notation(term, current))
    if not all(isinstance(target, Var) for target, _ in pairs):
        return Written(pairs, other_notation(term, current))
    sign = notation.NOTATIONS[current].sign
    return Written(pairs, None, bool(pairs) and not any(part.name == sign and part.args for part in subterms(term)))


def terms_in(reading: Reading) -> list[Term]:
    """A reply as terms, with or without braces around them."""
    terms = [part for term in reading.terms for part in split(term, WORD, TAB, SPACE)]
    return list(reading.tidy(*members(terms[0]) if len(terms) == 1 and is_bare(terms[0], "{}") else terms))


def several_in(reading: Reading) -> list[Term]:
    """Two or more terms, which may also come as `(X, a)`, `[X, a]` or `X = a`."""
    terms = terms_in(reading)
    if len(terms) == 1 and is_a(terms[0], CONS, 2) and unchain(CONS, terms[0])[-1] == NIL:
        terms = unchain(CONS, terms[0])[:-1]
    elif len(terms) == 1:
        terms = unchain("=" if is_a(terms[0], "=", 2) else ",", terms[0])
    if len(terms) < 2:
        raise InputError("tutor.expected_terms")
    return terms


def phrase_in(reading: Reading) -> str:
    """A reply as words; "" if it has anything but plain names."""
    parts = [part for term in reading.terms for part in split(term, SPACE, WORD)]
    return (
        ""
        if any(part.args for part in parts)
        else words(",".join("".join(p.name for p in split(t, SPACE, WORD)) for t in reading.terms))
    )


class Reader:
    """Reads replies with the names of one exercise."""

    def __init__(self, terms: Sequence[Term], settings: Settings) -> None:
        self.settings = settings
        self._names = {_identity(term) for term in subterms(*terms)}
        self._atoms = {term.name for term in subterms(*terms) if not term.args}
        self._variables = {term.name for term in subterms(*terms) if isinstance(term, Var)}

    def knows(self, name: str) -> bool:
        """Whether the exercise has a constant or a variable of this name, so that it is no order and no phrase."""
        return name in self._atoms

    def twin(self, stranger: Term) -> str | None:
        """The name of the exercise that differs from this one only in its case."""
        return next((name for name in sorted(self._names) if name.lower() == stranger.name.lower()), None)

    def reading(self, text: str) -> Reading:
        """The reply, for whichever reader the question expects."""
        return self._read(self._unlabelled(text))

    def result(self, text: str) -> Reading:
        """A final answer, which may start with yes, or be no with a reason."""
        if not self.knows(text.strip()) and denies(text):
            return self._read("no")
        if replies.yes_or_no(text) and not self.knows(words(text)):
            raise InputError("tutor.yes_but_which")
        return self.reading(_YES.sub("", text))

    def label(self, text: str) -> str:
        """The first letter of the reply's label, as the F of `F1 = ...`."""
        found = _LABEL.match(text)
        return found["name"][0] if found else ""

    def term(self, text: str) -> Term:
        return read_term(self._unlabelled(text, always=True), self._scope())

    def members(self, text: str) -> list[Term]:
        """Terms, with or without braces around them."""
        return terms_in(self.reading(text))

    def _read(self, text: str) -> Reading:
        return parse(unwrap_term(re.sub(r"(?<=\)) o (?=[\w¬~])", " ∨ ", text)), self._scope())

    def several(self, text: str) -> list[Term]:
        return several_in(self.reading(text))

    def equations(self, text: str) -> list[Equation]:
        items = [item for member in terms_in(self._read(text)) for item in split(member, ";")]
        if not all(is_a(item, "=", 2) for item in items):
            raise InputError("tutor.expected_equations")
        return [(item.args[0], item.args[1]) for item in items]

    def bindings(self, text: str) -> Written:
        return written(self.reading(text), self.settings.notation)

    def stranger(self, text: str) -> Term | None:
        """A name in the reply that the exercise does not have, which is most likely a slip of the finger."""
        try:
            terms = self.members(text)
        except InputError:
            return None
        named = (term for term in subterms(*terms) if term.name not in _SIGNS)
        return next((term for term in named if _identity(term) not in self._names), None)

    def _unlabelled(self, text: str, always: bool = False) -> str:
        """The reply without a leading `D0 =` or `Sigma1 =`. In `W = a`, W may be a variable of the exercise."""
        label = _LABEL.match(text)
        if label is None:
            return text
        rest = text[label.end() :]
        return rest if always or label["name"] not in self._variables or rest.lstrip().startswith("{") else text

    def _scope(self) -> Scope:
        scope = Scope(self.settings.variables)
        scope.reserve(" ".join(self._variables))
        return scope


def _identity(term: Term) -> str:
    return term.key if isinstance(term, Var) else term.name
