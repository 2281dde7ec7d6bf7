"""LaTeX to the tokens of the text that it would print. Its signs are in the table, like any other spelling."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from aur.syntax.scanning import scan, type_and_text
from aur.syntax.signs import MEANING, PLAIN
from aur.syntax.tokens import Token, Tokens, sign, token_at, without

_DISPLAYS = (
    "cases dcases array aligned align alignat eqnarray gather gathered equation split displaymath multline matrix"
)
"""The environments that hold one statement. In any other, such as a list or a table, each line holds its own."""
_SPACING = (
    "quad qquad big bigl bigr Big Bigl Bigr bigg biggl biggr displaystyle hline nonumber notag newline noindent par "
    "hfill rm it tt bf sf em left right set"
)
"""The commands that print nothing but a space, or leave the printing to the bracket after them."""
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega"
)
_DENIED = {"EQUALS": "≠", "ENTAILS": "⊭", "IN": "∉", "EXISTS": "∄"}
"""What `\\not` makes of each."""

_FONT = r"\\(?:math[a-z]+|text[a-z]*|operatorname|mbox|emph|boldsymbol|bm|ensuremath|underline|code|lstinline)\s*"
_PATTERNS = {
    # An equals sign with a question mark, a dot or a letter on it
    "EQUALS": r"\\(?:stackrel|overset)\s*(?:\{[^{}=]{0,30}\}|\?)\s*(?:\{\s*=\s*\}|=)|\\dot\s*(?:\{=\}|=)"
    r"|=\s*\^\s*(?:\?|\{\s*\?\s*\})|=_(?:\w|\?|\{[\w?]+\})(?=\s+[\w\\(\[])",
    "BULLET": r"\\item\b(?:\[[^\n\]]*\])?",
    "ROW": r"\\\\(?:\[\d[^\]]{0,9}\])?(?![-+*/^<>=:.?@#])",
    "LAYOUT": r"\\begin\{(?:array|tabular|alignat)\*?\}\s*(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}"
    r"|\\begin\{(?:enumerate|itemize|lstlisting|tasks)\}\[[^\n\]]*\]|\\begin\{multicols\}\{\d\}"
    r"|\\(?:begin|end|label|tag|[hv]space)\*?\{[^{}]*\}|\\(?:left|right)\s*\."
    r"|\$\$?|\\[,;(\[]|(?<![(\[,])\\[)\]]|\\[:! ](?![-=])|(?<=[)}])\.(?=\$\s*[,)])",
    "VERBATIM": r"\\verb\|[^|\n]*\|",
    # With the brace that it opens. So are braces that hold just one of them, as in {\tt f}
    "FONT": rf"{_FONT}\{{|\{{(?=\s*(?:{_FONT}\{{[^{{}}]*\}}\s*\}}|\\(?:rm|it|tt|bf|sf)\b))",
    "PRIMES": r"\^\s*(?:\{(?:\s*\\prime)+\s*\}|\\prime)|(?<=[\w}])['’]+",
    "COMMAND": r"\\[a-zA-Z]+|\\[{}_&]",
    "SLASH": r"/(?=\\[a-zA-Z]{2})",
}
_TOKENS = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items())
_INLINE_FORMULA = r"\$\$?(?!\s)(?P<dollars>[^$]{1,500}?)(?<!\s)\$\$?(?!\d)|\\\((?P<brackets>.{1,500}?)\\\)"
_AS_PRINTED = {"\\sim": "~", "\\mapsto": "↦", "\\approx": "≈", "\\cdot": "·", "\\doteq": "≐", "\\vdash": "⊢"}
_AS_PRINTED |= {"\\supset": "⊃", "\\langle": "⟨", "\\rangle": "⟩", "\\Leftarrow": "⇐", "\\coloneqq": "≔"}
"""In a sentence, where they are only shown. The others are shown in their plain spelling."""


def is_used_in(tokens: Tokens) -> bool:
    """Outside quotes. Prolog has its own uses for the backslash: `\\=`, `\\+`, `/\\` and `\\(a)`."""
    for at, token in enumerate(tokens):
        if token.text == "$":
            return True
        following = token_at(tokens, at + 1)
        if token.text == "\\" and following.text != "(" and (following.gap or not following.is_prolog_sign):
            return True
        if token.text == "/\\" and not following.gap and _binds_a_command(tokens, at):
            return True
        if following.text in ("{", "^") and _takes_an_index(tokens, at):
            return True
    return False


def _binds_a_command(tokens: Tokens, at: int) -> bool:
    """As the `/` of `{X/\\alpha}` does. Anywhere else `/\\` is "and"."""
    name, is_in_braces = token_at(tokens, at + 1).text, any(token.text == "{" for token in tokens[:at])
    is_a_command = bool(_greek(name)) or name.startswith(("math", "text")) or f"\\{name}" in MEANING
    return is_a_command and is_in_braces and token_at(tokens, at - 2).text in ("{", ",") and not tokens[at].gap


def _takes_an_index(tokens: Tokens, at: int) -> bool:
    """As `x_` does. So does the `=` of `=^{?}`."""
    token = tokens[at]
    if token.text == "=":
        return [each.text for each in tokens[at + 1 : at + 4]] == ["^", "{", "?"]
    return token.text.endswith("_") and (len(token.text) > 1 or token_at(tokens, at - 1).type in ("NAME", "CLOSE"))


def typeset(typed: str, start: int, end: int | None) -> list[Token]:
    """Brackets are not yet paired."""
    tokens = list(_printed(typed, list(scan(typed, start, end, _TOKENS))))
    has_columns = any(token.type == "ROW" or _opens_a_display(token) for token in tokens)
    tokens = _with_whole_names(_without_grouping(tokens))
    tokens = without(_with_ties_as_layout(tokens), lambda token: token.type == "LAYOUT")
    return _without_rows(_without_columns(tokens)) if has_columns else tokens


def awaited_closer(line: str) -> str | None:
    """What ends the display that a line leaves open, if it does."""
    closers: list[str] = []
    tokens = list(scan(line, more=_TOKENS))
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        if closers and token.text == closers[-1]:
            closers.pop()
        elif _opens_a_display(token) and (
            token.text != "$$" or following is None or following.starts_a_line or following.text[0] == "\\"
        ):
            name = token.text.partition("}")[0].replace("begin", "end") + "}"
            closers.append({"$$": "$$", "\\[": "\\]"}.get(token.text, name))
    return closers[0] if closers else None


def _opens_a_display(token: Token) -> bool:
    environment = token.text.removeprefix("\\begin{").partition("}")[0].rstrip("*")
    return token.type == "LAYOUT" and (token.text in ("$$", "\\[") or environment in _DISPLAYS.split())


def _printed(typed: str, tokens: list[Token]) -> Iterator[Token]:
    """Each command as its sign or its letter."""
    has_one_brace = any(token.type == "LAYOUT" and token.text.endswith(".") and len(token.text) > 1 for token in tokens)
    for at, token in enumerate(tokens):
        before = token_at(tokens, at - 1).text
        if token.type == "VERBATIM":
            first, *rest = [*scan(typed, token.start + len("\\verb|"), token.end - 1), token._replace(type="LAYOUT")]
            yield from (first._replace(gap=token.gap or " "), *rest)
        elif token.text == "\\not" and _meaning(token_at(tokens, at + 1)) in _DENIED:
            yield token._replace(type="LAYOUT")
        elif before == "\\not" and _meaning(token) in _DENIED:
            yield sign(_DENIED[_meaning(token)], token)
        elif has_one_brace and before in ("\\left", "\\right") and token.text in ("\\{", "\\}", "\\lbrace", "\\rbrace"):
            yield token._replace(type="LAYOUT")
        elif token.type == "COMMAND":
            yield _command(token)
        elif token.type in ("EQUALS", "BULLET") and token.text not in MEANING:
            yield sign("≐" if token.type == "EQUALS" else "•", token)
        else:
            yield token


def _meaning(token: Token) -> str:
    return MEANING.get(token.text, "")


def _command(token: Token) -> Token:
    """One that is not known stays a SIGN, which no reader takes."""
    name = token.text[1:]
    if name in _SPACING.split():
        return token._replace(type="LAYOUT")
    if letter := "_" if name == "_" else _greek(name):
        return token._replace(type="NAME", text=letter)
    if name == "&":
        return sign("∧", token)
    if name in "{}" or token.text in MEANING:
        kind, text = type_and_text(name if name in "{}" else token.text)
        return token._replace(type=kind, text=_AS_PRINTED[token.text] if kind == "EQUALS" else text)
    return token._replace(type="SIGN")


def _greek(name: str) -> str:
    name = name.removeprefix("var")
    if name.lower() not in _GREEK.split():
        return ""
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {size} LETTER {name.replace('mbd', 'md')}")


def _without_grouping(tokens: list[Token]) -> list[Token]:
    """Braces that only group print nothing: those of `\\mathit{f}`, of `x_{1}` and of `{Knows}(x, {John})`.

    Words stand apart from their neighbours, so the braces of `\\text{y}` leave a blank.
    """
    only_group = any(_is_typed_brace(token) and token.end - token.start > 1 for token in tokens) or any(
        _holds_one_name(tokens, at) and token_at(tokens, at + 3).text == "(" for at in range(len(tokens))
    )
    found: list[Token] = []
    opened: list[str | None] = []
    """For each brace that is open, the blank that it leaves, or None if it is printed."""
    gap = ""
    for at, token in enumerate(tokens):
        is_bare = token.end - token.start == 1
        is_an_index = bool(found) and _takes_an_index(found, len(found) - 1) and found[-1].type == "NAME"
        if token.type == "FONT" or (token.text == "{" and is_bare):
            if is_an_index:
                opened.append("")
            elif token.type == "FONT":
                opened.append("" if "math" in token.text else " ")
            else:
                opened.append(" " if only_group and _holds_one_name(tokens, at) else None)
            blank = opened[-1]
        elif token.text == "}" and is_bare and opened:
            blank = opened.pop()
            if blank and token_at(tokens, at + 1).text[:1] in ("_", "'"):
                blank = ""
        else:
            blank = None
        if blank is None:
            found.append(token._replace(gap="" if is_an_index and opened[-1:] == [""] else gap + token.gap))
            gap = ""
        elif token.text != "}":
            gap += token.gap or blank
        else:
            gap += blank
    return found


def _is_typed_brace(token: Token) -> bool:
    return token.type == "OPEN" and token.text == "{"


def _holds_one_name(tokens: Tokens, at: int) -> bool:
    name, closer = token_at(tokens, at + 1), token_at(tokens, at + 2)
    return tokens[at].text == "{" and name.type in ("NAME", "NUMBER") and closer.text == "}"


def _with_whole_names(tokens: list[Token]) -> list[Token]:
    """A name may come in pieces: `\\sigma`, `_`, `1` and a prime."""
    found: list[Token] = []
    for token in tokens:
        if token.type == "PRIMES":
            token = token._replace(text="'" * (token.text.count("prime") or len(token.text)), gap="")
        name = found[-1] if found and found[-1].type == "NAME" else None
        if name and token.type in ("NAME", "NUMBER", "PRIMES") and (not token.gap or token.text == "_"):
            found[-1] = name._replace(text=name.text + token.text, end=token.end)
        else:
            found.append(token._replace(type="SIGN") if token.type == "PRIMES" else token)
    return found


def _with_ties_as_layout(tokens: list[Token]) -> Iterator[Token]:
    """To LaTeX `~` is a space. It is one here wherever it could not be "not"."""
    printed = [token for token in tokens if token.type != "LAYOUT" and token.text != "~"]
    place = 0
    for token in tokens:
        if token.text == "~":
            before, after = token_at(printed, place - 1), token_at(printed, place)
            follows_a_term = before.type in ("NAME", "NUMBER", "CLOSE")
            touches = before.end == token.start
            is_a_tie = (
                after.type in ("EQUALS", "COMMA", "CLOSE")
                or (touches and (follows_a_term or before.type == "EQUALS"))
                or (follows_a_term and (bool(after.gap) or _is_between_ties(tokens, after)))
            )
            yield token._replace(type="LAYOUT") if is_a_tie else token
            continue
        place += token.type != "LAYOUT"
        yield token


def _is_between_ties(tokens: Tokens, word: Token) -> bool:
    """As the y of `$s$~y~$t$` is."""
    return word.type == "NAME" and any(token.text == "~" and token.start == word.end for token in tokens[:2000])


def _without_columns(tokens: list[Token]) -> list[Token]:
    """Between two terms, an `&` parts the cells of a table, as a tab does. Beside a sign it only lines things up."""
    found: list[Token] = []
    for at, token in enumerate(tokens):
        if token_at(tokens, at - 1).text == "&" and token.text != "&":
            parts_two_terms = bool(found) and found[-1].type in ("NAME", "NUMBER", "CLOSE")
            starts_a_term = token.type in ("NAME", "NUMBER", "OPEN", "NOT")
            token = token._replace(gap="\t" if parts_two_terms and starts_a_term else " ")
        if token.text != "&":
            found.append(token)
    return found


def _without_rows(tokens: list[Token]) -> list[Token]:
    """The rows of a display are the parts of one statement, so a `\\\\` between two of them is a comma."""

    def parts_two_rows(at: int) -> bool:
        before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
        goes_on = before.type in ("", "COMMA", "SEMICOLON", "EQUALS", "OPEN")
        return not goes_on and after.type not in ("", "EQUALS", "STOP", "CLOSE", "ROW")

    commas = [
        sign(",", token) if token.type == "ROW" and parts_two_rows(at) else token for at, token in enumerate(tokens)
    ]
    return without(commas, lambda token: token.type == "ROW")


def in_wording(sentence: str) -> Iterator[tuple[str, bool]]:
    """The stretches of a teacher's sentence, each with whether it is mathematics.

    A formula with any command that is not a known sign stays as it was typed, and so do the prices in `$5 o $10`.
    """
    start = 0
    for found in re.finditer(_INLINE_FORMULA, sentence):
        formula = re.sub(rf"{_FONT}\{{([^{{}}]*)\}}", r"\1", found["dollars"] or found["brackets"])
        formula = re.sub(r"\\[,;:! ]|~", " ", formula)
        formula = re.sub(r"\\[a-zA-Z]+", lambda command: _shown(command[0]), formula)
        formula = re.sub(r"\\([{}%&#])", r"\1", formula)
        if "\\" not in formula:
            yield sentence[start : found.start()], False
            yield re.sub("(?<=[∀∃¬]) ", "", " ".join(formula.split())), True
            start = found.end()
    yield sentence[start:], False


def _shown(command: str) -> str:
    if command[1:] in _SPACING.split():
        return " "
    plain = PLAIN[MEANING[command]] if command in MEANING else _greek(command[1:])
    return _AS_PRINTED.get(command) or plain or command
