"""Simulated students of the operations: each takes the text of a generated exercise, in the notation X/t."""

import re

from tests.tutor.oracle import apply, arguments, head, is_variable, leaves, matches, parse, show, solve, variables
from tests.tutor.students import Student, Turn, all_but_last, clash_kind, is_common, one_by_one, with_twins


def substitutions(text):
    found = [parse(inside) for inside in re.findall(r"\{(.*?)\}", text)]
    return [dict(zip(terms[::2], terms[1::2], strict=True)) for terms in found]


def clauses(text):
    """A literal is ("not", atom) or an atom."""
    marked = re.sub(r"¬", "not ", text[text.index("(") + 1 : -1]).replace("∨", " or ")
    found, words = [[]], parse(marked)
    for before, word in zip([None, *words], words, strict=False):
        if word not in ("not", "or"):
            found[-1].append(("not", word) if before == "not" else word)
            found += [[]] * (len(found[-1]) == 2)
    return found[:2]


def atom(literal):
    return literal[1] if literal[0] == "not" else literal


def same_clause(one, other):
    """Up to order and renaming, for clauses of at most two literals."""
    one, other = (list(dict.fromkeys(clause)) for clause in (one, other))
    turned = [("all", *clause) for clause in (other, other[::-1])]
    return any(matches(("all", *one), each, {}) and matches(each, ("all", *one), {}) for each in turned)


def resolvent(one, other, i, j, applied=True):
    mgu = solve([(atom(one[i]), atom(other[j]))])[1]
    return None if mgu is None else [apply(mgu if applied else {}, literal) for literal in (one[1 - i], other[1 - j])]


class Operator(Student):
    def __init__(self, random, mode):
        super().__init__(random, "X/t")
        self.mode = mode

    def compositions(self, text):
        return self.compose(*substitutions(text), self.mode == "guided")

    def instances(self, text):
        (sigma,), term = substitutions(text), parse(text)[0][-1]
        right = apply(sigma, term)
        wrong = [("in_sequence", one_by_one(sigma, term)), ("some_occurrences", all_but_last(sigma, term))]
        yield Turn(show(right), tuple((kind, show(reply)) for kind, reply in with_twins(wrong) if reply != right))

    def generality(self, text):
        first, second = substitutions(text)
        names = variables(*first, *second, *first.values(), *second.values())
        found = {}
        if not matches(apply(first, ("all", *names)), apply(second, ("all", *names)), found):
            both = solve([(apply(first, name), apply(second, name)) for name in names])[1]
            wrong = [("both_sides", self.bindings(list(both.items())))] if both else []
            yield Turn(self.random.choice(["no", "no existe"]), (*wrong, ("wrong_match", "{}")))
            return
        right = [(name, term) for name, term in found.items() if name != term]
        yield Turn(self.bindings(right), (("match_missed", "no"), ("wrong_match", self.bindings(right[1:]))))

    def common_parts(self, text):
        terms, clashes = parse(text)[0][1:], []
        common = self.common_part(terms, [], clashes)
        if clashes:
            yield Turn("no", ((clash_kind(clashes[0]), show(terms[0])),))
            return
        wrong = [("common_part", show(term)) for term in terms if not is_common(term, terms)][:1]
        yield Turn(show(common), (("clash_false", "no"), *wrong))

    def gaps(self, text):
        """Each gap is filled with what faces it, with the substitution applied."""
        (sigma,), (left, right) = substitutions(text), parse(text)[0][1:3]
        fillers = [[], []]

        def walk(one, other):
            if "_" in (one, other):
                fillers[other == "_"].append(other if one == "_" else one)
            elif head(one) == head(other):
                for pair in zip(arguments(one), arguments(other), strict=True):
                    walk(*pair)

        walk(left, right)
        facing = [*fillers[0], *fillers[1]]
        if len(facing) != leaves(left, right).count("_"):
            return
        tried = []
        for given in ([apply(sigma, term) for term in facing], facing):
            rest = iter(given)
            filled = parse(re.sub("_", lambda _, rest=rest: show(next(rest)), f"{show(left)} {show(right)}"))
            mgu = solve([tuple(filled)])[1]
            over = ("all", *variables(*filled, *sigma, *sigma.values()))
            is_right = matches(apply(sigma, over), apply(mgu, over), {})
            tried.append((is_right, ", ".join(map(show, given))))
        rights = [reply for is_right, reply in tried if is_right]
        wrong = [("other_unifier", reply) for is_right, reply in tried if not is_right]
        stray = ", ".join([show(left).replace("_", "X")] * len(facing))
        yield Turn(rights[0] if rights else "skip", (*wrong, ("not_unified", stray)))

    def clause(self, literals):
        names = variables(*literals)
        renaming = dict(zip(names, self.shuffled("ABCDEF"), strict=False)) if self.random.random() < 0.5 else {}
        texts = ["¬" * (each[0] == "not") + show(apply(renaming, atom(each))) for each in self.shuffled(literals)]
        return self.random.choice([" ∨ ", "; "]).join(texts) or "□"

    def resolvents(self, text):
        one, second = clauses(text)
        shared = [name for name in variables(*second) if name in variables(*one)]
        other = [apply({name: name + "1" for name in shared}, literal) for literal in second]
        pairs = [(i, j) for i in (0, 1) for j in (0, 1) if head(atom(one[i])) == head(atom(other[j]))]
        rights = [found for i, j in pairs if (found := resolvent(one, other, i, j))]
        if self.mode == "exam":
            yield Turn(", ".join(map(self.clause, self.shuffled(rights))) or "no")
            return
        if self.mode == "guided":
            yield self.decision(bool(shared), "not_renamed" if shared else "other")
        for i, j in pairs:
            right = resolvent(one, other, i, j)
            if self.mode == "guided":
                yield from self.exam([(atom(one[i]), atom(other[j]))])
                if right is None:
                    continue
            wrong = [("not_renamed", resolvent(one, second, i, j)), ("not_applied", resolvent(one, other, i, j, False))]
            wrong = [(k, c) for k, c in wrong if c is not None and not any(same_clause(c, each) for each in rights)]
            if wrong[1:] and same_clause(wrong[0][1], wrong[1][1]):
                del wrong[1]
            yield Turn(self.clause(right) if right else "no", tuple((kind, self.clause(c)) for kind, c in wrong))

    def matching(self, text):
        """The guided questions of `generality`."""
        first, second = substitutions(text)
        so_far = {}
        for name in variables(*first, *second, *first.values(), *second.values()):
            general, specific, alone = apply(first, name), apply(second, name), {}
            if not matches(general, specific, alone):
                yield Turn("no", (("wrong_match", "{}"),))
            elif (pairs := [pair for pair in alone.items() if pair[0] != pair[1]]) and not is_variable(general):
                yield Turn(self.bindings(pairs), (("match_missed", "no"),))
            if not matches(general, specific, so_far):
                break
        yield from self.generality(text)
