"""Random formulas, and two judges of them that share no reasoning with aur: an evaluator, and E."""

import subprocess

from aur.formulas import FALSE, TRUE, And, Atom, Exists, ForAll, Iff, Implies, Not, Or
from aur.syntax.formulas.reader import FormulaText
from aur.syntax.lexer import lex
from aur.syntax.names import Scope
from aur.terms import Var


def read(text):
    return FormulaText(lex(text), Scope("prolog")).one()


def random_formula(random, size, equality=False, bound=()):
    """Text with `size` connectives and quantifiers, all in parentheses. Names may be free, or bound twice."""
    if size == 0:
        return _random_atom(random, equality, bound)
    sign = random.choice("¬∀∀∃∃∧∨→→↔")
    if sign == "¬":
        return f"(¬{random_formula(random, size - 1, equality, bound)})"
    if sign in "∀∃":
        name = random.choice("XYZ")
        return f"({sign}{name} ({random_formula(random, size - 1, equality, (*bound, name))}))"
    cut = random.randrange(size)
    left, right = (random_formula(random, part, equality, bound) for part in (cut, size - 1 - cut))
    return f"({left} {sign} {right})"


def _random_atom(random, equality, bound):
    def term():
        leaf = random.choice(bound) if bound and random.random() < 0.8 else random.choice("aaXY")
        return f"f({leaf})" if random.random() < 0.1 else leaf

    if equality and random.random() < 0.35:
        return f"({term()} = {term()})"
    if random.random() < 0.06:
        return random.choice("⊤⊥")
    return random.choice([f"p({term()})"] * 4 + [f"r({term()}, {term()})"] * 2 + ["q"])


def holds(formula, model, values):
    """In a model as the JSON gives it."""

    def value(term):
        if isinstance(term, Var):
            return values[term.name]
        arguments = [*map(value, term.args)]
        return next(row[-1] for row in model["functions"][term.name] if row[:-1] == arguments)

    def inner(part):
        return holds(part, model, values)

    match formula:
        case Atom(term) if term.name == "=":
            return value(term.args[0]) == value(term.args[1])
        case Atom(term):
            return [*map(value, term.args)] in model["predicates"][term.name]
        case Not(body):
            return not inner(body)
        case And(parts):
            return all(map(inner, parts))
        case Or(parts):
            return any(map(inner, parts))
        case Implies(left, right):
            return not inner(left) or inner(right)
        case Iff(left, right):
            return inner(left) == inner(right)
    cases = (holds(formula.body, model, {**values, formula.variable.name: each}) for each in range(model["size"]))
    return all(cases) if isinstance(formula, ForAll) else any(cases)


def tptp(formula):
    def term_text(term):
        return f"{term.name}({', '.join(map(term_text, term.args))})" if term.args else term.name

    if formula in (TRUE, FALSE):
        return "$true" if formula == TRUE else "$false"
    match formula:
        case Atom(term) if term.name == "=":
            return f"({term_text(term.args[0])} = {term_text(term.args[1])})"
        case Atom(term):
            return term_text(term)
        case Not(body):
            return f"(~ {tptp(body)})"
        case ForAll(variable, body):
            return f"(! [{variable.name}] : {tptp(body)})"
        case Exists(variable, body):
            return f"(? [{variable.name}] : {tptp(body)})"
        case Implies(left, right):
            return f"({tptp(left)} => {tptp(right)})"
        case Iff(left, right):
            return f"({tptp(left)} <=> {tptp(right)})"
    sign = " & " if isinstance(formula, And) else " | "
    return f"({sign.join(map(tptp, formula.parts))})"


def is_satisfiable(eprover, *formulas):
    """Of closed formulas. None if E does not settle it."""
    problem = "".join(f"fof(f, axiom, {tptp(formula)}).\n" for formula in formulas)
    command = [eprover, "--auto", "--silent", "--processed-clauses-limit=500", "--total-clause-set-limit=20000"]
    done = subprocess.run(command, input=problem, capture_output=True, text=True, timeout=60)
    assert "SZS status" in done.stdout, problem + done.stderr
    if "status Unsatisfiable" in done.stdout:
        return False
    return True if "status Satisfiable" in done.stdout else None
