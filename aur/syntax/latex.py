"""LaTeX to the plain text that it would print."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from aur.syntax.rewriting import Rewritten

DISPLAYS = (
    "cases|dcases|array|aligned|align|alignat|eqnarray|gather|gathered|equation|split|displaymath|multline|matrix"
)
"""The environments that hold one statement. In any other, such as a list or a table, each line holds its own."""

_SIGNS = {
    name: sign
    for sign, names in {
        "¬": "neg lnot sim",
        "∨": "vee lor or",
        "∧": "wedge land and",
        "→": "to rightarrow longrightarrow mapsto longmapsto rarr",
        "←": "gets leftarrow longleftarrow",
        "⇒": "Rightarrow Longrightarrow implies rArr Rarr",
        "⇐": "Leftarrow Longleftarrow impliedby",
        "⊃": "supset",
        "↔": "leftrightarrow longleftrightarrow Leftrightarrow Longleftrightarrow iff harr lrarr Harr hArr lrArr",
        "≡": "equiv",
        "⊨": "models vDash Vdash",
        "⊢": "vdash",
        "⊭": "nvDash nvdash",
        "∴": "therefore",
        "⊤": "top",
        "∪": "cup",
        "∈": "in",
        "∉": "notin",
        "⊂": "subset",
        "⊆": "subseteq",
        "≤": "le leq leqslant",
        "≥": "ge geq geqslant",
        "<": "lt",
        ">": "gt",
        "≐": "doteq approx",
        "≠": "ne neq",
        "≔": "coloneqq",
        "∅": "emptyset varnothing",
        "□": "square Box",
        "⊥": "bot perp",
        "∘": "circ",
        "×": "times",
        "*": "cdot ast",
        "∀": "forall",
        "∃": "exists exist",
        "∄": "nexists",
        "⟨": "langle",
        "⟩": "rangle",
        "{": "lbrace",
        "}": "rbrace",
        "[": "lbrack",
        "]": "rbrack",
        "|": "mid vert",
        ":": "colon",
        "…": "dots ldots cdots",
        " ": "quad qquad big bigl bigr Big Bigl Bigr bigg biggl biggr displaystyle hline nonumber notag newline "
        "noindent par hfill rm it tt bf sf em left right",
    }.items()
    for name in names.split()
}
_AS_PRINTED = {"sim": "~", "mapsto": "↦", "approx": "≈", "cdot": "·", "cap": "∩", "iff": "⇔", "Leftrightarrow": "⇔"}
"""In a sentence, where they are only shown. In a statement, `_SIGNS` gives what they mean."""
_INLINE_FORMULA = r"\$\$?(?!\s)(?P<dollars>[^$]{1,500}?)(?<!\s)\$\$?(?!\d)|\\\((?P<brackets>.{1,500}?)\\\)"
_DENIED = {"=": "≠", "\\models": "⊭", "\\vDash": "⊭", "\\vdash": "⊭", "\\in": "∉", "\\exists": "∄"}
"""What `\\not` makes of each."""
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega"
)
_FONT = r"\\(?:math[a-z]+|text[a-z]*|operatorname|mbox|emph|boldsymbol|bm|ensuremath|underline|code|lstinline)\s*"
_QUESTIONED = (
    r"\\(?:stackrel|overset)\s*(?:\{[^{}=]{0,30}\}|\?)\s*(?:\{\s*=\s*\}|=)"
    r"|\\dot\s*(?:\{=\}|=)|=\s*\^\s*(?:\?|\{\s*\?\s*\})"
)
_ENVIRONMENT = (
    r"\\begin\{(?:array|tabular|alignat)\*?\}\s*(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}"
    r"|\\begin\{(?:enumerate|itemize|lstlisting|tasks)\}\[[^\n\]]*\]|\\begin\{multicols\}\{\d\}"
    r"|\\(?:begin|end|label|tag|[hv]space)\*?\{[^{}]*\}|\\(?:left|right)\s*\.|\\item\b(?:\[[^\n\]]*\])?"
)


def typeset(text: Rewritten) -> None:
    """Quoted text is left alone, and so are Prolog's own uses of the backslash: `\\=`, `\\+` and `/\\`."""
    text.replace(_QUESTIONED, "≐", "^\\")
    text.replace(r"(?<=\w)\s*_\s*\{\s*(\w+)\s*\}", lambda index: "_" + index[1], "_")
    if not any(sign in text.code for sign in "$\\") or not text.has(r"\$|(?<!/)\\(?![-+*/^<>=:.?@#&])"):
        return
    text.replace(r"(?<![/\\])\\&", "∧", "&")
    text.replace(r"\\not\s*(=|\\(?:models|vDash|vdash|in|exists)(?![a-zA-Z]))", lambda sign: _DENIED[sign[1]], "\\")
    if text.is_short:
        _layout(text)
    _fonts(text)
    text.replace(r"\^\s*(?:\{(?:\s*\\prime)+\s*\}|\\prime)", lambda primes: "'" * primes[0].count("prime"), "^")
    text.replace(r"(?<=[)}])\.(?=\$\s*[,)])", " ", ".")  # a sentence's full stop, pasted into a command
    if text.has(r"\\\{|(?<![\\_])\{\w+\}\("):  # then plain braces only group, as in {Knows}(x, {John})
        text.drop(r"(?<![\\_])(\{)\s*\w+\s*(\})", "{")
    text.replace(r"=_(?:\w|\?|\{[\w?]+\})(?=\s+[\w\\(\[])", "≐", "_")
    text.replace(r"\\([a-zA-Z]+)", _command, "\\")
    text.replace(r"\\[{}_]", lambda escaped: escaped[0][1], "\\")
    text.replace(r"(?<=\w)\s*_\{(\w+)\}", lambda index: "_" + index[1], "_")
    text.replace(r"\$|(?<![/\\])\\[;,:! ](?![-=])|\\[,;]|(?<![/\\])\\\[|(?<![/(\[,\\])\\[)\]]", " ", "$\\")
    text.replace(r"(?<=[\w)\]}])(?:~|[ \t]+~(?=[\s~]|\w+~))+|~(?=\s*[=≐,)])|(?<=[=≐])~", " ", "~")


def _layout(text: Rewritten) -> None:
    display = text.has(rf"\\begin\{{(?:{DISPLAYS})|\$\$|\\\[")
    text.replace(r"\\verb\|([^|\n\0]*)\|", lambda verbatim: f" {verbatim[1]} ", "|")
    text.drop(r"(?<![/\\])(\\\()[^\n]*?(\\\))", "\\")
    if text.has(r"\\(?:left|right)\s*\."):  # a brace on one side only
        text.replace(r"\\(?:left|right)\s*\\(?:[{}]|[lr]brace)", " ")
    text.replace(_ENVIRONMENT, " ", "\\")
    _rows_and_columns(text, display)


def _rows_and_columns(text: Rewritten, display: bool) -> None:
    """The rows of a display are the parts of one statement. The cells of a table's row are its terms."""
    row_end = r"\\\\(?:\[\d[^\]]{0,9}\])?(?![-+*/^<>=:.?@#])"
    if not display and not text.has(row_end):
        return
    text.replace(r"\s*&\s*(?=[=≐,;]|\\(?:doteq|mapsto|text))|(?<=[=≐,;])\s*&|^[\s$]*&|&(?=\s*\\\\)", " ", "&")
    text.replace(r"(?<=\\\\)\s*&|(?<=\\doteq)\s*&", " ", "&")
    text.replace("&", "\t", "&")
    text.replace(
        rf"{row_end}(?=(?:[\s$.]|\\[\]}}]|\\right|\\hline)*\Z)|(?<=[,;=({{])\s*{row_end}|{row_end}(?=\s*=)", " "
    )
    text.replace(row_end, ", ")


def _fonts(text: Rewritten) -> None:
    """Take off `\\mathit{...}` and its like, and braces that hold just one of them, as in `{\\tt f}`."""
    edits, opened = [], list[str | None]()
    wrapper = rf"{_FONT}\{{|(?<!\\)\{{(?=\s*(?:{_FONT}\{{[^{{}}]*\}}\s*\}}|\\(?:rm|it|tt|bf|sf)\b))"
    for found in re.finditer(rf"(?P<wrapper>{wrapper})|\\?[{{}}]", text.code):
        if found["wrapper"]:
            is_text = "math" not in found[0] and not text.code.endswith(("_", "_{"), 0, found.start())
            space = " " if is_text else ""  # words stand apart from their neighbours
            opened.append(space)
            edits.append((*found.span(), space))
        elif found[0] == "{":
            opened.append(None)
        elif found[0] == "}" and opened and (gap := opened.pop()) is not None:
            edits.append((*found.span(), "" if text.code.startswith(("_", "'"), found.end()) else gap))
    text.edit(edits)


def in_wording(sentence: str) -> Iterator[tuple[str, bool]]:
    """The stretches of a teacher's sentence, each with whether it is mathematics.

    A formula with any command that is not a known sign stays as it was typed, and so do the prices in `$5 o $10`.
    """
    start = 0
    for found in re.finditer(_INLINE_FORMULA, sentence):
        formula = re.sub(rf"{_FONT}\{{([^{{}}]*)\}}", r"\1", found["dollars"] or found["brackets"])
        formula = re.sub(r"\\[,;:! ]|~", " ", formula)
        formula = re.sub(r"\\([a-zA-Z]+)", lambda name: _AS_PRINTED.get(name[1]) or _command(name), formula)
        formula = re.sub(r"\\([{}%&#])", r"\1", formula)
        if "\\" not in formula:
            yield sentence[start : found.start()], False
            yield re.sub("(?<=[∀∃¬]) ", "", " ".join(formula.split())), True
            start = found.end()
    yield sentence[start:], False


def _command(found: re.Match[str]) -> str:
    name = found[1].removeprefix("var")
    if name.lower() not in _GREEK.split():
        return _SIGNS.get(found[1], found[0])
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {size} LETTER {name.replace('mbd', 'md')}")
