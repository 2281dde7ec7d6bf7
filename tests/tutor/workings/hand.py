"""How one student spells things: the language, the signs, the notation and the names of variables."""

import re

from tests.tutor.oracle import show

NOTATIONS = {"X/t": "{0}/{1}", "t/X": "{1}/{0}", "X=t": "{0} = {1}", "X->t": "{0} -> {1}"}
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Hand:
    def __init__(self, rng, prolog=False):
        self.rng = rng
        self.spanish = rng.random() < 0.6
        self.unicode = rng.random() < 0.5
        self.logic = not prolog and rng.random() < 0.35
        self.notation = rng.choice(["X/t", *NOTATIONS])
        self.comma = rng.choice([", ", ", ", ","])
        self.capital_predicates = self.logic and rng.random() < 0.5
        self.subscripts = self.unicode and rng.random() < 0.3
        self.sigma = rng.choice(["σ", "σ", "θ"] if self.unicode else ["s", "sigma", "Sigma"])
        self.arrow = rng.choice(["→", "⇒"] if self.unicode else ["->", "=>"])
        self.nothing = "∅" if self.unicode else "{}"
        self.negation = "¬" if self.unicode else "~"
        self.disjunction = " ∨ " if self.unicode else rng.choice([" v ", " | ", " \\/ "])
        self.box = rng.choice(["□", "□", "⊥"] if self.unicode else ["[]", "{}"])

    def settings(self):
        return f"variables({'logica' if self.logic else 'prolog'}). notacion('{self.notation}')."

    def say(self, spanish, english):
        """One of the wordings, which `|` separates, in the student's language."""
        return self.rng.choice((spanish if self.spanish else english).split("|"))

    def name(self, letter, index):
        return letter + (str(index).translate(SUBSCRIPTS) if self.subscripts else str(index))

    def term(self, term):
        text = show(term).replace(", ", self.comma)
        if self.logic:
            text = text.lower()
        if self.capital_predicates:
            text = re.sub(r"\b[pqrs](?=\()", lambda found: found[0].upper(), text)
        return text

    def terms(self, terms):
        return ", ".join(map(self.term, terms))

    def set(self, terms):
        return "{" + self.terms(dict.fromkeys(terms)) + "}"

    def equations(self, equations):
        return ", ".join(f"{self.term(left)} = {self.term(right)}" for left, right in equations)

    def bindings(self, pairs):
        form = NOTATIONS[self.notation]
        if self.unicode:
            form = form.replace("->", "↦")
        return ", ".join(form.format(self.term(variable), self.term(term)) for variable, term in pairs)

    def substitution(self, sigma):
        return "{" + self.bindings(sigma.items()) + "}"

    def multiequation(self, variables, terms):
        return f"{self.set(variables)} = " + (f"({self.terms(terms)})" if terms else self.nothing)

    def clause(self, clause):
        literals = [("" if positive else self.negation) + self.term(atom) for positive, atom in clause]
        return self.disjunction.join(literals) or self.box

    def given_clause(self, clause):
        """A clause as the exercise states it."""
        return " ∨ ".join(("" if positive else "¬") + self.term(atom) for positive, atom in clause)
