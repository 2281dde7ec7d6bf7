"""A simulated student of the multiequation algorithms, who has nothing to go by but a screen of 80 by 24."""

import re

from tests.tutor.oracle import apply, is_variable, leaves, parse, show, solve
from tests.tutor.students import Student, Turn, clash_kind, is_common


def multiequations(text):
    return [(set(parse(s)), parse(m)) for s, m in re.findall(r"\{([\w, ]+)\} = (?:∅|\((.*?)\)(?=, \{|$| is))", text)]


def compactified(equations):
    done = []
    for names, terms in equations:
        joined = [each for each in done if each[0] & names]
        done = [each for each in done if each not in joined]
        done.append((names.union(*(each[0] for each in joined)), [t for each in joined for t in each[1]] + terms))
    return done


class Reader(Student):
    def written(self, equations):
        def text(names, terms):
            if self.random.random() < 0.3:
                return " = ".join([*sorted(names), *map(show, terms)])
            right = "(" + ", ".join(map(show, self.shuffled(terms))) + ")" if terms else "∅"
            return "{" + ", ".join(self.shuffled(sorted(names))) + "} = " + right

        return ", ".join(text(*equation) for equation in self.shuffled(equations))

    def turn(self, lines):
        """`lines` are those on the screen, the last being a question."""
        question = lines[-1]
        assert not question.startswith(" "), "\n".join(lines)
        if "unifier" in question:
            rows = lines[max(index for index, line in enumerate(lines) if line.strip() == "T:") :]
            t = [each for row in rows for each in multiequations(row)]
            self.start([(min(names), other) for names, terms in t for other in (*sorted(names), *terms)])
            return Turn(self.bindings(list(solve(self.equations)[1].items())), (("gave_up", "no"),))
        rows = lines[max(index for index, line in enumerate(lines) if line == "U:") :]
        u = [multiequations(row)[0] for row in rows if re.match(r" +\d+\. ", row)]
        if "do you take" in question:
            return self.selection(u, counts="[" in rows[1])
        if found := re.search(r"(common part|frontier) of \((.*)\)\?", question):
            return self.decomposition(parse(found[2]), found[1] == "frontier")
        if found := re.search(r"Apply \{(.*)\} to (.*)", question):
            pairs, term = parse(found[1]), parse(found[2])[0]
            return Turn(show(apply(dict(zip(pairs[::2], pairs[1::2], strict=True)), term)))
        frontier = multiequations(next(row for row in reversed(rows) if row.startswith("    F: ")))
        named = set(parse(re.search(r"\{(.*)\}|(?<=the variable )\w+", question)[0]))
        if "left side" in question:
            inside = any(names & named for names, _ in frontier)
            return self.decision(inside, "occurs_missed" if inside else "occurs_false")
        selected = [multiequations(row)[0] for row in rows if row.endswith("is selected")] or [self.selected]
        after = compactified([*(each for each in u if each != selected[-1]), *frontier])
        if "counter" in question:
            count = sum(leaf in named for _, terms in after for leaf in leaves(*terms))
            return Turn(str(count), (("counter", str(count + 1)),))
        names, terms = next(each for each in after if each[0] & named)
        short = (names, terms[1:]) if terms and terms[0] not in terms[1:] else ({min(names)}, [])
        return Turn(
            self.written([(names, terms)]), (("merge", self.written([short])),) * (len(short[0]) + len(short[1]) > 1)
        )

    def selection(self, u, counts):
        used = leaves(*(term for _, terms in u for term in terms))
        ready = [each for each in u if (not each[0] & set(used) if counts else each[1])]
        if not ready:
            return Turn("ninguna")
        self.selected = self.random.choice(ready)
        empty = [("wrong_selection", min(names)) for names, terms in u if not terms and not counts]
        return Turn(str(u.index(self.selected) + 1), tuple(empty[:1]))

    def decomposition(self, terms, wants_frontier):
        columns, clashes = [], []
        common = self.common_part(terms, columns, clashes)
        if clashes:
            return Turn("no", ((clash_kind(clashes[0]), show(terms[0])),))
        if not wants_frontier:
            wrong = [("common_part", show(term)) for term in terms if not is_common(term, terms)][:1]
            return Turn(show(common), tuple(wrong))
        split = [
            (set(filter(is_variable, c)), [t for t in c if not is_variable(t)]) for c in columns if len(set(c)) > 1
        ]
        apart = compactified(split)
        return Turn(
            self.written(self.random.choice([split, apart])), (("frontier", self.written(apart[1:]) or "ninguna"),)
        )
