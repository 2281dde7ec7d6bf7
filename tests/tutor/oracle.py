"""Unification for the tests, sharing no code with aur. A leaf is a string, and a compound is (functor, *arguments)."""

import re


def parse(text):
    """The terms of a text with no operators. Commas, braces and `=` only separate them."""
    stack = [[]]
    for name, opens, closes in re.findall(r"(\w+)(\(?)|(\))", text):
        if closes:
            term = tuple(stack.pop())
            stack[-1].append(term)
        elif opens:
            stack.append([name])
        else:
            stack[-1].append(name)
    return stack[0]


def show(term):
    if isinstance(term, str):
        return term
    if term[0] in "+=":
        return term[0].join(map(show, term[1:]))
    return f"{term[0]}({', '.join(map(show, term[1:]))})"


def is_variable(term):
    return isinstance(term, str) and term[0].isupper()


def head(term):
    return (term, 0) if isinstance(term, str) else (term[0], len(term) - 1)


def arguments(term):
    return () if isinstance(term, str) else term[1:]


def leaves(*terms):
    return [leaf for term in terms for leaf in ([term] if isinstance(term, str) else leaves(*term[1:]))]


def variables(*terms):
    return list(dict.fromkeys(filter(is_variable, leaves(*terms))))


def apply(sigma, term):
    return sigma.get(term, term) if isinstance(term, str) else (term[0], *(apply(sigma, arg) for arg in term[1:]))


def compose(first, second):
    pairs = second | {variable: apply(second, term) for variable, term in first.items()}
    return {variable: term for variable, term in pairs.items() if variable != term}


def differences(terms, above=()):
    """Each place where the terms start differently, from the left, with the places that enclose it."""
    if len(set(map(head, terms))) > 1:
        yield tuple(terms), above
    else:
        for column in zip(*map(arguments, terms), strict=True):
            yield from differences(column, (*above, tuple(terms)))


def solve(equations):
    """The status, the most general unifier or None, and how many disagreements were met."""
    sides, sigma = [("all", *side) for side in zip(*equations, strict=True)], {}
    while found := next(differences([apply(sigma, side) for side in sides]), None):
        variable, term = sorted(found[0], key=lambda member: not is_variable(member))
        if not is_variable(variable) or variable in leaves(term):
            return "occurs" if is_variable(variable) else "clash", None, len(sigma) + 1
        sigma = compose(sigma, {variable: term})
    return "unifiable", sigma, len(sigma)


def matches(general, specific, found):
    if is_variable(general):
        return found.setdefault(general, specific) == specific
    pairs = zip(arguments(general), arguments(specific), strict=False)
    return head(general) == head(specific) and all(matches(one, other, found) for one, other in pairs)


def verdict(equations, pairs):
    """The verdicts by their definitions, in their order. `pairs` is None for the answer no."""
    mgu, own = solve(equations)[1], variables(*(side for equation in equations for side in equation))
    if pairs is not None and (len(dict(pairs)) < len(pairs) or not all(is_variable(v) for v, _ in pairs)):
        return "not_substitution"
    if mgu is None:
        return "correct" if pairs is None else "not_unifiable"
    if pairs is None:
        return "is_unifiable"
    everything = variables(*own, *(side for pair in pairs for side in pair))

    def unifies(sigma):
        return all(apply(sigma, left) == apply(sigma, right) for left, right in equations)

    def general(sigma, over):
        return unifies(sigma) and matches(apply(sigma, ("all", *over)), apply(mgu, ("all", *over)), {})

    power = answer = dict(pairs)
    if general(answer, everything):
        return "correct"
    for _ in range(len(answer) + 2):
        if general(power := compose(power, answer), everything):
            return "not_composed"
    if not unifies(answer):
        return "not_unifier"
    return "extra_variables" if general(answer, own) else "not_most_general"
