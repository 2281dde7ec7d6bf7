"""Simulated students. They work with the oracle alone, and make every free choice at random.

A student yields a turn for each question: a right reply, and the wrong replies that each kind of mistake leads to.
"""

from itertools import pairwise
from typing import NamedTuple

from tests.tutor.oracle import (
    apply,
    arguments,
    compose,
    differences,
    head,
    is_variable,
    leaves,
    show,
    solve,
    variables,
    verdict,
)

FORMS = {"X/t": "{0}/{1}", "t/X": "{1}/{0}", "X=t": "{0} = {1}", "X->t": "{0} -> {1}", "(t,X)": "({1}, {0})"}


class Turn(NamedTuple):
    right: str
    wrong: tuple = ()
    """Pairs of a kind of mistake and a reply."""


class Kind(str):
    """A kind of mistake, with the others that lead to the very same reply, so that no tutor could tell them apart."""

    twins = ()


def with_twins(wrong):
    kinds = [Kind(kind) for kind, _ in wrong]
    for kind, (_, reply) in zip(kinds, wrong, strict=True):
        kind.twins = [other for other, same in wrong if same == reply]
    return [(kind, reply) for kind, (_, reply) in zip(kinds, wrong, strict=True)]


def all_but_last(sigma, term):
    """The instance, with the last occurrence of a bound variable forgotten."""
    left = [sum(leaf in sigma for leaf in leaves(term))]

    def walk(term):
        if not isinstance(term, str):
            return (term[0], *map(walk, term[1:]))
        left[0] -= term in sigma
        return sigma[term] if term in sigma and left[0] else term

    return walk(term)


def one_by_one(sigma, term):
    for variable, value in sigma.items():
        term = apply({variable: value}, term)
    return term


def with_sums_done(term):
    if isinstance(term, str):
        return term
    return str(int(term[1]) + int(term[2])) if term[0] == "+" else (term[0], *map(with_sums_done, term[1:]))


def clash_kind(terms):
    other = next(term for term in terms if head(term) != head(terms[0]))
    same_functor = arguments(other) and arguments(terms[0]) and other[0] == terms[0][0]
    return "arity_missed" if same_functor else "clash_missed"


class Student:
    def __init__(self, random, notation):
        self.random, self.notation = random, notation

    # How things are written

    def shuffled(self, items):
        return self.random.sample(list(items), len(items))

    def dressed(self, text, label):
        return self.random.choice(["{}", "{}.", "{{{}}}", " {{ {} }}.", label + " = {{{}}}"]).format(text)

    def terms(self, terms, label):
        return self.dressed(", ".join(map(show, self.shuffled(terms))), label)

    def bindings(self, pairs, notation=None, braced=False):
        text = ", ".join(FORMS[notation or self.notation].format(*map(show, pair)) for pair in self.shuffled(pairs))
        return self.dressed(text, "Sigma") if pairs and not braced else "{" + text + "}"

    def word(self, truth):
        return self.random.choice(["sí", "si.", "s", "Yes", "y"] if truth else ["no", "No.", "n"])

    def decision(self, truth, kind):
        return Turn(self.word(truth), ((kind, self.word(not truth)),))

    # Questions that several algorithms share

    def start(self, equations):
        self.equations = equations

    def disagreement(self, terms):
        """Up to "is there a variable?". Returns D, or None if the terms are equal."""
        places = list(differences(terms))
        if not places:
            yield self.decision(True, "equality")
            return None
        d, above = list(dict.fromkeys(places[0][0])), places[0][1]
        free = any(map(is_variable, d))
        yield self.decision(False, "equality" if free else clash_kind(d))
        wrong = [("too_shallow", column) for column in above[-2:]]
        wrong += [("not_first", column) for column, _ in places[1:2] if set(column) != set(d)]
        wrong += [("symbol_only", [head(term)[0] for term in d])] * (len(d) == 2 and free and any(map(arguments, d)))
        replies = [(kind, self.terms(column, "D")) for kind, column in wrong]
        yield Turn(self.terms(d, "D0"), tuple(replies))
        yield self.decision(free, "clash_false" if free else clash_kind(d))
        return d

    def binding(self, d):
        """From the occur check to the binding. Returns it, or None at a failure."""
        options = [(v, t) for v in d if is_variable(v) for t in d if v not in leaves(t)]
        if any(map(is_variable, d)):
            yield self.decision(not options, "occurs_false" if options else "occurs_missed")
        if not options:
            return None
        variable, term = self.random.choice(options)
        wrong = []
        if not is_variable(term):
            reversed_is_a_notation = self.notation in ("X/t", "t/X")
            kind = "other_notation" if reversed_is_a_notation else "binds_non_variable"
            wrong += [(kind, self.bindings([(term, variable)])), ("binds_non_variable", self.bindings([(term, term)]))]
        if with_sums_done(term) != term:
            wrong.append(("arithmetic", self.bindings([(variable, with_sums_done(term))])))
        notation = self.random.choice([self.notation, self.notation, "X=t", "X->t"])
        yield Turn(self.bindings([(variable, term)], notation), tuple(wrong))
        return {variable: term}

    def misapplied(self, sigma, term):
        ((variable, value),) = sigma.items()
        count = leaves(term).count(variable)
        wrong = [("one_side", term)] * (count > 0) + [("some_occurrences", all_but_last(sigma, term))] * (count > 1)
        if is_variable(value) and value in leaves(term):
            wrong.append(("backwards", apply({value: variable}, term)))
        if with_sums_done(apply(sigma, term)) != apply(sigma, term):
            wrong.append(("arithmetic", with_sums_done(apply(sigma, term))))
        return wrong

    def unifier(self, found):
        """`found` are the bindings as they came. The student hands in some renaming of their composition."""
        sigma = {}
        for variable, term in found.items():
            sigma = compose(sigma, {variable: term})
        free = [v for v in variables(*(side for equation in self.equations for side in equation)) if v not in sigma]
        renamed = compose(sigma, dict(zip(free, self.shuffled(free), strict=True)))
        tried = [("not_composed", found), ("not_unifier", dict(list(sigma.items())[1:]))]
        tried += [("not_most_general", compose(sigma, {v: "k"})) for v in free[:1]]
        tried += [("extra_variables", compose(sigma, {v: "New"})) for v in free[:1]]
        wrong = [(kind, list(s.items())) for kind, s in tried if verdict(self.equations, list(s.items())) != "correct"]
        wrong += [("binds_twice", [*sigma.items(), (variable, variable)]) for variable in list(sigma)[:1]]
        right = self.bindings(list(self.random.choice([sigma, renamed]).items()))
        # Without braces, X = Y, Y = a would be Prolog's own way to give the right answer.
        braced = [(kind, self.bindings(pairs, braced=kind == "not_composed")) for kind, pairs in wrong]
        yield Turn(right, (*braced, ("gave_up", "no")))

    # The lessons

    def robinson(self, terms):
        self.start([tuple(terms)])
        found = {}
        while d := (yield from self.disagreement(terms)):
            if not (sigma := (yield from self.binding(d))):
                return
            for name, term in zip("EF", terms, strict=True):
                right = self.random.choice(["", name + "1 = "]) + show(apply(sigma, term))
                yield Turn(right, tuple((kind, show(reply)) for kind, reply in self.misapplied(sigma, term)))
            terms, found = [apply(sigma, term) for term in terms], found | sigma
        yield from self.unifier(found)

    def sets(self, terms):
        self.start(list(pairwise(terms)))
        found, so_far = {}, {}
        while d := (yield from self.disagreement(terms)):
            if not (sigma := (yield from self.binding(d))):
                return
            if so_far:
                joined = [("not_composed", self.bindings(list((so_far | sigma).items())))]
                right = compose(so_far, sigma)
                yield Turn(self.bindings(list(right.items())), tuple(joined) if so_far | sigma != right else ())
            after = [apply(sigma, term) for term in terms]
            wrong = [(kind, self.terms([*after[:-1], reply], "W")) for kind, reply in self.misapplied(sigma, terms[-1])]
            yield Turn(self.terms(after, "W1"), tuple(wrong))
            terms, found, so_far = list(dict.fromkeys(after)), found | sigma, compose(so_far, sigma)
        yield from self.unifier(found)

    def briefly(self, terms):
        """Robinson's algorithm and the one for sets: one reply an iteration."""
        self.start(list(pairwise(terms)))
        found = {}
        while places := list(differences(terms)):
            d = list(dict.fromkeys(places[0][0]))
            options = [(v, t) for v in d if is_variable(v) for t in d if v not in leaves(t)]
            if not options:
                pair = sorted(d, key=lambda term: not is_variable(term))[:2]
                wrong = ("occurs_missed", self.bindings([pair])) if is_variable(pair[0]) else (clash_kind(d), "iguales")
                yield Turn(self.failure(is_variable(pair[0])), (wrong,))
                return
            sigma = dict([self.random.choice(options)])
            later = [(v, t) for column, _ in places[1:] for v in column for t in column if is_variable(v) and v != t]
            wrong = [
                ("equality", "iguales"),
                *(("not_first", self.bindings([p])) for p in later[:1] if set(p) - set(d)),
            ]
            if not any(map(fails, (column for column, _ in places))):
                wrong += [("clash_false", "choque"), ("occurs_false", "ocurre")]
            yield Turn(self.bindings(list(sigma.items()), self.random.choice([self.notation, "X=t"])), tuple(wrong))
            terms, found = list(dict.fromkeys(apply(sigma, term) for term in terms)), found | sigma
        yield Turn(self.random.choice(["iguales", "Son iguales", "ya está", "equal"]), (("clash_false", "choque"),))
        yield from self.unifier(found)

    def failure(self, is_cycle):
        return self.random.choice(["no unifican", *(["ocurre", "occurs"] if is_cycle else ["choque", "Clash."])])

    def exam(self, equations):
        self.start(equations)
        if (mgu := solve(equations)[1]) is not None:
            yield from self.unifier(mgu)
        else:
            yield Turn(self.random.choice(["no", "no unifican", "No hay unificador"]), (("not_unifier", "{}"),))

    def rules(self, terms, guided=True):
        system = list(zip(terms[::2], terms[1::2], strict=True))
        self.start(list(system))
        while fitting := {i: rule for i in range(len(system)) if (rule := rule_for(system, i))}:
            index, rule = self.random.choice(list(fitting.items()))
            left, right = system[index]
            other = self.random.choice([letter for letter in "abcd" if letter != rule])
            kind = "binds_non_variable" if other == "d" and not is_variable(left) else "wrong_rule"
            form = self.random.choice(["{0} {1}", "{0}{1}.", "({1}), {0}", "regla {1} en la ecuación {0}"])
            stops = head(left) != head(right) if rule == "c" else rule == "d" and left in leaves(right)
            if stops and not guided:
                yield Turn(self.failure(rule == "d"), (("not_solved", "resuelto"),))
                return
            yield Turn(form.format(index + 1, rule), ((kind, f"{index + 1} {other}"), ("not_solved", "ninguna")))
            new = [(right, left)] if rule == "a" else []
            if not guided and rule in "cd":
                if rule == "d":
                    system = [apply({left: right}, ("=", *e))[1:] for e in system]
                new = [(left, right)] if rule == "d" else list(zip(arguments(left), arguments(right), strict=True))
            elif rule == "c":
                alike = head(left) == head(right)
                yield self.decision(alike, "clash_false" if alike else clash_kind([left, right]))
                if not alike:
                    return
                if new := list(zip(arguments(left), arguments(right), strict=True)):
                    short = [("incomplete", listed(new[1:]))] if new[1:] and new[0] not in new[1:] else []
                    yield Turn(listed(self.shuffled(new)), tuple(short))
            elif rule == "d":
                inside = left in leaves(right)
                yield self.decision(inside, "occurs_missed" if inside else "occurs_false")
                if inside:
                    return
                old = [("=", *e) for i, e in enumerate(system) if i != index and left in leaves(*e)]
                changed = [apply({left: right}, equation)[1:] for equation in old]
                wrong = [("one_side", listed([old[0][1:], *changed[1:]]))] * (old[0][1:] != (left, right))
                system, new = [apply({left: right}, ("=", *e))[1:] for e in system], [(left, right)]
                whole = [*system[:index], *new, *system[index + 1 :]]
                yield Turn(listed(self.random.choice([changed, whole])), tuple(wrong))
            system[index : index + 1] = new
        if system:
            yield Turn("ninguna", (("wrong_rule", "1 d"),))
        yield from self.unifier(dict(system))

    def counters(self, terms):
        self.start([tuple(terms)])
        new = next(name for name in ("X", "X0") if name not in variables(*terms))
        u = [({new}, list(terms)), *(({variable}, []) for variable in variables(*terms))]
        while u:
            used = set(variables(*(term for _, side in u for term in side)))
            ready, waiting = [m for m in u if not m[0] & used], [min(m[0]) for m in u if m[0] & used]
            if not ready:
                yield Turn("ninguna", (("occurs_missed", waiting[0]),))
                return
            names, side = chosen = self.random.choice(ready)
            wrong = [("occurs_false", "none"), *(("counter_not_zero", name) for name in waiting[:1])]
            yield Turn(self.random.choice([max(names), "{" + ", ".join(sorted(names)) + "}"]), tuple(wrong))
            u.remove(chosen)
            if not side:
                continue
            frontier, clashes = [], []
            common = self.common_part(side, frontier, clashes)
            if clashes:
                yield Turn("no", ((clash_kind(clashes[0]), show(side[0])),))
                return
            wrong = [("clash_false", "no")]
            wrong += [("common_part", show(term)) for term in side if not is_common(term, side)][:1]
            yield Turn(show(common), tuple(wrong))
            for column in frontier:
                joined = [m for m in u if m[0] & set(column)]
                solid = [term for term in column if not is_variable(term)]
                u = [m for m in u if m not in joined]
                u.append((set().union(*(m[0] for m in joined)), [t for m in joined for t in m[1]] + solid))
        yield from self.unifier(solve(self.equations)[1])

    def common_part(self, column, frontier, clashes):
        if free := [term for term in column if is_variable(term)]:
            frontier.append(column)
            return self.random.choice(free)
        if len(set(map(head, column))) > 1:
            clashes.append(column)
            return None
        parts = [self.common_part(below, frontier, clashes) for below in zip(*map(arguments, column), strict=True)]
        return (column[0][0], *parts) if parts else column[0]

    def compose(self, first, second, guided=True):
        for term in filter(variables, first.values() if guided else ()):
            right = apply(second, term)
            wrong = [("in_sequence", one_by_one(second, term)), ("some_occurrences", all_but_last(second, term))]
            yield Turn(show(right), tuple((kind, show(reply)) for kind, reply in with_twins(wrong) if reply != right))
        right, updated = compose(first, second), {v: apply(second, t) for v, t in first.items()}
        in_sequence = second | {v: one_by_one(second, t) for v, t in first.items()}
        wrong = [
            ("wrong_order", list(compose(second, first).items())),
            ("not_composed", list((second | first).items())),
            ("deletion_forgotten", list((second | updated).items())),
            *(("deletion_forgotten", [*right.items(), pair]) for pair in second.items() if pair[0] in first),
            ("in_sequence", [(v, t) for v, t in in_sequence.items() if v != t]),
            ("incomplete", list(right.items())[1:]),
        ]
        wrong = with_twins([(kind, sorted(pairs, key=str)) for kind, pairs in wrong])
        replies = [(kind, self.bindings(pairs)) for kind, pairs in wrong if set(pairs) != set(right.items())]
        yield Turn(self.bindings(list(right.items())), tuple(replies))


def fails(column):
    """Whether a clash or a cycle can be seen in some terms that should be equal."""
    solid = [term for term in column if not is_variable(term)]
    if len(set(map(head, solid))) > 1 or any(variable in leaves(*solid) for variable in filter(is_variable, column)):
        return True
    return any(map(fails, zip(*map(arguments, solid), strict=True))) if solid[1:] else False


def listed(equations):
    return ", ".join(f"{show(left)} = {show(right)}" for left, right in equations)


def rule_for(system, index):
    left, right = system[index]
    if not is_variable(left):
        return "a" if is_variable(right) else "c"
    if left == right:
        return "b"
    return "d" if leaves(*(side for equation in system for side in equation)).count(left) > 1 else None


def is_common(term, column):
    if any(map(is_variable, column)):
        return is_variable(term) and term in column
    below = zip(arguments(term), zip(*map(arguments, column), strict=True), strict=False)
    return head(term) == head(column[0]) and all(is_common(part, parts) for part, parts in below)
