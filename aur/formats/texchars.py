"""Any text in the Computer Modern fonts, which are the only outline fonts that every pdflatex has.

The macros used here are defined in assets/preamble.tex.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from aur.formats.handout import math_pieces

_AS_THEY_ARE = "áéíóúüñÁÉÍÓÚÜÑ¿¡"
_TEXT = {sign: "\\" + sign for sign in "#%&_{}"} | {sign: rf"\Ascii{{{ord(sign)}}}" for sign in '\\$^~<>|"'}
_TEXT |= {"'": r"\Quote{}", "`": r"\Ascii{18}", "‘": "{`}", "’": "{'}", "“": "{``}", "”": "{''}", "–": "{--}"}
_TEXT |= {"ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}", "ø": r"\o{}", "Ø": r"\O{}"}
_TEXT |= {"\xa0": "~"}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030a\u030c\u0327", "`'^~=u\"rvc", strict=True))

_GREEK = (
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ξxi "
    "πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega "
    "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega"
)
_SIGNS = (
    "∨lor ∧land ¬lnot ∅emptyset □square ∘circ …ldots →to ←gets ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ↦mapsto "
    "∀forall ∃exists ⊥bot ⊤top ⊢vdash ⊨models ≠neq ≤leq ≥geq ≡equiv ≈approx ∈in ∉notin ⊂subset ⊆subseteq ∪cup ∩cap "
    "×times ÷div ±pm ·cdot ∞infty ✓checkmark █blacksquare"
)
_MATHS = {entry[0]: "\\" + entry[1:] for entry in f"{_GREEK} {_SIGNS}".split()}
_MATHS |= {greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)}
_MATHS |= {low: f"_{digit}" for digit, low in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_MATHS |= {high: f"^{digit}" for digit, high in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_MATHS |= {"ⁿ": "^n", "⁺": "^+", "⁻": "^-"}
_MATHS |= {"ο": "o", "′": "'", "−": "-", "º": "^o", "ª": "^a", "°": r"^\circ"}
_MATHS |= {"«": r"\scriptstyle\ll", "»": r"\scriptstyle\gg"}
_MATH_SIGNS = {sign: f"${{{sign}}}$" for sign in "=+-<>|*"} | {"{": r"$\lbrace$", "}": r"$\rbrace$", "'": "${}'$"}

_SPECIAL = re.compile(r"[^A-Za-z0-9 !()*+,./:;=?@\[\]-]|-(?=-)|(?<= ) ")
_DOUBLED = {"-": "-{}", " ": "\\ "}
"""TeX would join two hyphens into a dash, and two spaces into one."""
_LONG_WORD = re.compile(r"[^ ]{21,}")
_BETWEEN_BREAKS = 12


def escape(text: str) -> str:
    """The text as LaTeX that prints it, with places to break inside any word too long to trust to a line."""
    parts, start = [], 0
    for word in _LONG_WORD.finditer(text):
        bits = [word[0][at : at + _BETWEEN_BREAKS] for at in range(0, len(word[0]), _BETWEEN_BREAKS)]
        parts += [_spelled(text[start : word.start()]), r"\|".join(map(_spelled, bits))]
        start = word.end()
    return "".join(parts) + _spelled(text[start:])


def symbol(letter: str, index: str) -> str:
    """A letter of the textbook's notation, such as σ₁."""
    name = _MATHS.get(letter) or (letter if letter.isascii() and letter.isalpha() else rf"\mbox{{{escape(letter)}}}")
    below = index if index.isascii() and index.isalnum() else rf"\mbox{{\scriptsize {escape(index)}}}"
    return f"${name}_{{{below}}}$" if index else f"${name}$"


def mathematics(text: str) -> str:
    """Each name is a formula of its own, so that a line can still break between them."""
    if len(text) > 500:
        return escape(text)
    written = []
    for name, index, other in math_pieces(text):
        if name:
            letters = symbol(name, "")[1:-1] if len(name) == 1 else rf"\mbox{{\itshape {escape(name)}}}"
            written.append(f"${letters}_{{{index}}}$" if index else f"${letters}$")
        else:
            written.append(_MATH_SIGNS.get(other) or escape(other))
    return rf"\M{{{''.join(written).replace('$$', '${}$')}}}"


def columns(text: str) -> int:
    """How many typewriter characters wide the text prints, at most."""
    width = 0
    for character in text:
        if character in _MATHS:
            width += 2
        elif _character(character).startswith(r"\U{"):
            width += 5
        else:
            width += 1
    return width


def _spelled(text: str) -> str:
    return _SPECIAL.sub(lambda found: _DOUBLED.get(found[0]) or _character(found[0]), text)


@lru_cache(maxsize=4096)
def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATHS:
        return f"${_MATHS[character]}$"
    if character in _AS_THEY_ARE or " " <= character <= "~":
        return character
    parts = unicodedata.normalize("NFD", character)
    letter, accent = parts[0], parts[1:]
    if letter.isascii() and letter.isalpha() and accent in _ACCENTS:
        dotless = "\\" + letter if letter in "ij" else letter
        return rf"\{_ACCENTS[accent]}{{{dotless}}}"
    return rf"\U{{{ord(character):04X}}}"
