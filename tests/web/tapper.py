"""A student who knows the answers and may only tap, and a page with no browser around it."""

import json
import re
from html import unescape

from aur.events import GAP
from aur.web.page import Page

OF_EVERY_KIND = {
    "robinson": "practice(p(f(X), a) = p(Z, X))",
    "sets": "practice({p(X, a), p(b, Y), p(X, Y)})",
    "rules": "algorithm(rules). practice(f(X, a) = f(b, Y))",
    "multieq": "algorithm(multieq). practice(f(X, g(Y)) = f(g(a), X))",
    "counters": "algorithm(counters). practice(f(X, g(Y)) = f(g(a), X))",
    "apply": "practice(apply({X/f(Y), Y/a}, p(X, [Y])))",
    "compose": "practice(compose({X/f(Y)}, {Y/a}))",
    "more_general": "practice(more_general({X/f(Y)}, {X/f(a), Y/a}))",
    "instance": "practice(instance(p(X, X), p(a, a)))",
    "variables_of": "practice(variables_of(p(X, f(a, Y))))",
    "disagreement": "practice(disagreement(p(a, f(X)), p(a, Y)))",
    "occurs": "practice(occurs(X, f(g(X))))",
    "common_part": "practice(common_part(f(X, g(a)), f(b, g(Y))))",
    "multiterm": "practice(multiterm(f(X, a), f(b, Y)))",
    "multiequation": "practice(multiequation(X = Y, f(a) = X))",
    "resolvent": "practice(resolvent(p(X) ∨ q(X), ¬p(f(X)) ∨ r(X)))",
    "factors": "practice(factors(p(X) ∨ p(a) ∨ ¬q(X)))",
    "fill": "practice(fill(p(_, f(Y)) = p(a, _), {X/a, Y/b}))",
    "refute": "practice(refute(¬p(X) ∨ q(X), p(a), ¬q(a)))",
    "prenex": "practice(prenex(∀x p(x) → ∃x q(x)))",
    "skolem": "practice(skolem(∀x (p(x) ∧ ∃y q(x, y))))",
    "clauses": "practice(clauses(∀x (p(x) → ∃y q(x, y))))",
    "prove": "practice(prove(∀x p(x) ⊨ ∃y p(y)))",
    "solve": "program. p(a). p(b). q(X) :- p(X). end_program. practice(solve(q(Y)))",
    "pruning": "program. p(a). p(b). q(X) :- p(X), !. q(c). end_program. practice(pruning(q(Y)))",
}


class Visit:
    """It keeps what the page tells it to, as the scripts do."""

    def __init__(self, stored=None, sheets=(), seed=1, **settings):
        self.page, self.stored, self.downloads = Page(), dict(stored or {}), {}
        self.first = self.send("start", seed=seed, sheets=sheets, layers=[{"trees": True, **settings}], resume=True)
        self.log = self.send("restore")["log"]

    def send(self, op, **request):
        response = json.loads(self.page.handle(json.dumps({"op": op, "stored": self.stored, **request})))
        for item in response["items"]:
            if item["kind"] == "keep":
                before = self.stored.get(item["name"], "") if item.get("append") else ""
                self.stored[item["name"]] = before + item["text"]
            elif item["kind"] == "download":
                self.downloads[item["name"]] = item["text"]
        response["items"] = [item for item in response["items"] if item["kind"] not in ("keep", "download")]
        return response

    def feed(self, text, **request):
        return self.send("feed", text=text, **request)

    def reply(self, text):
        return self.send("reply", text=text)["scene"]


def plain(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", re.sub(r"</(p|h3)>", " ", html))).split())


def every_key(keypad):
    groups = [
        {**key, "group": place, "place": number}
        for place, group in enumerate(keypad["groups"])
        for number, key in enumerate(group["keys"])
    ]
    return [*({**key, "whole": True} for key in keypad["choices"]), *groups, *keypad["names"], *keypad["signs"]]


def _pressed(keypad, text, key):
    if key["joins"]:
        return text + key["text"] if text and GAP not in text else None
    if GAP not in text:
        text += (keypad["glue"] if text and not text.endswith("{") else "") + keypad["item"]
    return text.replace(GAP, key["text"], 1)


def _squeezed(text):
    return text.replace(" ", "")


def _with_short_lists(text):
    """`[a, b, c, d]` has no key of its own, and is tapped as `[a|[b, c, d]]`."""
    for start in [place for place, sign in enumerate(text) if sign == "["]:
        depth, cuts = 0, []
        for end in range(start, len(text)):
            depth += (text[end] in "([{") - (text[end] in ")]}")
            cuts += [end] if depth == 1 and text[end] in ",|" else []
            if not depth:
                break
        if len(cuts) > 2 or (len(cuts) == 2 and text[cuts[1]] == "|"):
            return _with_short_lists(f"{text[: cuts[0]]}|[{text[cuts[0] + 1 : end]}]{text[end:]}")
    return text


def taps_for(keypad, answer):
    """The keys that write the answer, and what they write. None if there are none."""
    wanted = _with_short_lists(_squeezed(answer))
    for key in every_key(keypad):
        text = _squeezed(key["text"])
        if key.get("whole") and (text == _squeezed(answer) or (answer == "no" and text.startswith("satisf"))):
            return [key], key["text"]
    if keypad["braced"]:
        found = _search(keypad, wanted[1:-1])
        return found and (found[0], f"{{{found[1]}}}")
    return _search(keypad, wanted) or _search(keypad, wanted.removeprefix("{").removesuffix("}"))


def _search(keypad, goal):
    keys, pending, seen = [key for key in every_key(keypad) if not key.get("whole")], [("", [])], set()
    while pending:
        text, tapped = pending.pop()
        if _squeezed(text) == goal:
            return tapped, text
        for key in keys:
            rivals = [each for each in tapped if "group" in key and each.get("group") == key["group"]]
            if key in rivals or (rivals and len(rivals) == keypad["groups"][key["group"]]["most"]):
                continue
            after = _pressed(keypad, text, key) or ""
            state = after, frozenset(each.get("group") for each in (*tapped, key))
            written = _squeezed(after)
            if after and state not in seen and len(written) <= len(goal) and goal.startswith(written.partition(GAP)[0]):
                seen.add(state)
                pending.append((after, [*tapped, key]))
    return None


def answers_to(statement, **settings):
    """Each scene of an exercise or a lesson's, with aur's own reply to it, which skipping shows."""
    visit = Visit(**settings)
    response = visit.feed(statement)
    assert "scene" in response, response["items"]
    scene, found = response["scene"], []
    while scene["open"]:
        following = visit.reply("skip")
        found.append((scene, plain(following["feedback"]).partition(": ")[2]))
        scene = following
    return found
