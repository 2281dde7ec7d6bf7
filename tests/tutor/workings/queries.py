"""The answers to a Prolog query, found by a small interpreter."""

from tests.tutor.oracle import apply, parse, show, solve, variables
from tests.tutor.workings.slips import miscopy_value
from tests.tutor.workings.working import require

CLAUSES = [
    parse(clause)
    for clause in [
        "sobre(a, b)",
        "sobre(a, c)",
        "sobre(b, c)",
        "sobre(c, f(a))",
        "sobre(b, h(b))",
        "salta(A, C) :- sobre(A, B), sobre(B, C)",
        "tapa(A, f(B)) :- sobre(B, A)",
    ]
]
PROGRAM = "\n".join(
    [
        "programa.",
        *(show(head) + (" :- " if body else "") + ", ".join(map(show, body)) + "." for head, *body in CLAUSES),
        "fin_programa.",
    ]
)


def solutions(goals, answer, depth=0):
    if not goals:
        yield answer
        return
    for clause in CLAUSES:
        fresh = {name: f"{name}{depth}" for name in variables(*clause)}
        head, *body = (apply(fresh, atom) for atom in clause)
        if (sigma := solve([(head, goals[0])])[1]) is not None:
            rest = [apply(sigma, goal) for goal in body + goals[1:]]
            yield from solutions(rest, apply(sigma, answer), depth + 1)


def querying(working):
    hand, rng = working.hand, working.rng
    goal = (rng.choice(["sobre", "salta", "tapa"]), rng.choice("XXabc"), rng.choice("YYYbc"))
    working.program, working.exercise = PROGRAM, f"resolver({show(goal)})"
    names = variables(goal)
    right = [dict(zip(names, found[1:], strict=True)) for found in solutions([goal], ("all", *names))]
    if not names or not right:
        if bool(right) != working.slips("opposite answer", 1):
            require(not names)
            working.conclude(hand.say("Sí|true.|Sí, se cumple", "Yes|true.|It succeeds"), "si", working.slip is None)
        else:
            working.conclude(hand.say("No|false.|No hay respuestas", "No|false.|It fails"), "no", working.slip is None)
        return
    layout = rng.choice(["{equations}", "{equations} ;", "{braces}", "{word} {n}: {equations}"])
    word, given = hand.say("Respuesta|Solución", "Answer|Solution"), []
    working.numbered = layout.startswith("{word}")
    for number, answer in enumerate(right, 1):
        if working.slips("answer miscopied"):
            answer = miscopy_value(rng, answer)
            require(answer not in right)
        equations, braces = hand.equations(answer.items()), hand.substitution(answer)
        working.write(layout.format(equations=equations, braces=braces, word=word, n=number))
        given.append(equations)
    if layout.endswith(";"):
        working.write("false.")
    working.result, working.result_is_right = " ; ".join(given), working.slip is None


def pruning(working):
    """`sobre(A, Y), !`: the first fact leads to the cut, and each later one to a branch of two nodes that it prunes."""
    hand, rng, below = working.hand, working.rng, working.rng.choice("ab")
    working.program, working.exercise = PROGRAM, f"poda(sobre({below}, Y), !)"
    _, *lost = ({"Y": found[1]} for found in solutions([("sobre", below, "Y")], ("all", "Y")))
    first = 1 if working.slips("branch of the cut", 1) else 3
    branches = hand.say("Poda la rama|Ramas:|Se poda el nodo", "It prunes branch|Branches:|Pruned node")
    answers = hand.say("se pierde|respuestas:", "we lose|answers:")
    written = hand.equations(lost[0].items()) if rng.random() < 0.5 else hand.substitution(lost[0])
    working.conclude(f"{branches} {first}; {answers} {written}", f"{first}, {written}", working.slip is None)
