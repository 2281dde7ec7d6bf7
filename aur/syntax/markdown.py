"""Markdown and the simplest HTML, taken off some tokens before their brackets are paired.

Nothing here changes a text that is valid Prolog. Backquotes are Prolog's too, so each reader decides about them.
"""

from __future__ import annotations

from aur.syntax.tokens import QUOTES, UNSEEN, Token, token_at, without

_TAGS = frozenset("code tt i b u em strong li ul ol p pre div span br sub".split())  # noqa: SIM905
_EMPHASISED = ("NAME", "NUMBER", "NOT", "FORALL", "EXISTS", "BOX", *QUOTES)
_AFTER_EMPHASIS = ("STOP", "COMMA", "COLON", "SEMICOLON", "ASKS", "BANG", "CLOSE")


def without_markdown(tokens: list[Token]) -> list[Token]:
    tokens = _without_html(tokens)
    marks = _emphasis(tokens)
    tokens = without(tokens, lambda token: token.start in marks)
    is_a_row = len(tokens) > 1 and tokens[0].type == tokens[-1].type == "BAR"
    return _cells(tokens) if is_a_row or _is_a_ruling(tokens) else tokens


def _without_html(tokens: list[Token]) -> list[Token]:
    found: list[Token] = []
    at, gap = 0, ""
    while at < len(tokens):
        texts = [token.text for token in tokens[at : at + 8]]
        if found and texts[:3] == ["<", "sub", ">"] and texts[4:] == ["<", "/", "sub", ">"]:
            found[-1] = found[-1]._replace(text=f"{found[-1].text}_{texts[3]}", end=tokens[at + 7].end)
            at += 8
        elif length := _tag_length(texts, tokens[at + 1 : at + 3]):
            gap = gap + tokens[at].gap or " "
            at += length
        else:
            found.append(tokens[at]._replace(gap=gap + tokens[at].gap) if gap else tokens[at])
            at, gap = at + 1, ""
    return found


def _tag_length(texts: list[str], following: list[Token]) -> int:
    """How many tokens `<b>`, `</b>`, `<br/>` or `&nbsp;` takes; 0 for anything else."""
    if texts[0] not in ("<", "&") or any(token.gap for token in following[:1]):
        return 0
    if texts[:3] == ["&", "nbsp", ";"]:
        return 3
    inside = texts[1 : texts.index(">")] if texts[0] == "<" and ">" in texts[:4] else []
    names = [text for text in inside if text != "/"]
    return len(inside) + 2 if len(names) == 1 and names[0] in _TAGS else 0


def _emphasis(tokens: list[Token]) -> set[int]:
    """The places of the `*` and `**` that are on each side of some text, on one line. Those of `2**3` are not."""
    found: set[int] = set()
    opener = None
    for at, token in enumerate(tokens):
        if token.starts_a_line:
            opener = None
        if token.text not in ("*", "**"):
            continue
        before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
        if opener and opener.text == token.text and _closes(before, token, after):
            found |= {opener.start, token.start}
            opener = None
        elif opener is None and (at == 0 or token.gap or before.text in "(¿") and _opens(tokens, at):
            opener = token
    return found


def _opens(tokens: list[Token], at: int) -> bool:
    after = token_at(tokens, at + 1)
    if not _touches(after):
        return False
    is_a_label = after.text == "(" and token_at(tokens, at + 4).text == tokens[at].text
    return after.type in _EMPHASISED or after.text in ("{", "[", "¿") or is_a_label


def _closes(before: Token, mark: Token, after: Token) -> bool:
    return _touches(mark) and before.text not in ("(", ",") and (bool(after.gap) or after.type in _AFTER_EMPHASIS)


def _touches(token: Token) -> bool:
    """Whether no blank was typed before it. A `$` may have been."""
    return token.gap in ("", UNSEEN)


def _is_a_ruling(tokens: list[Token]) -> bool:
    """The `|---|:-:|` under the headings of a table."""
    return bool(tokens) and tokens[0].text[0] == "|" and all(set(token.text) <= set("|:-") for token in tokens)


def _cells(tokens: list[Token]) -> list[Token]:
    """The row of a table, with a tab before each cell. A bar inside a list is that of its tail."""
    if _is_a_ruling(tokens):
        return []
    found: list[Token] = []
    lists, starts_a_cell = 0, False
    for token in tokens:
        lists += {"[": 1, "]": -1}.get(token.text, 0)
        if token.text in ("|", "||") and lists <= 0:
            starts_a_cell = True
        else:
            found.append(token._replace(gap="\t") if starts_a_cell else token)
            starts_a_cell = False
    return found
