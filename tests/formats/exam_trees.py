"""Trees such as an exam has, by name."""

FAMILY = """padre(juan, ana). padre(ana, luis). padre(ana, eva).
    antepasado(X, Y) :- padre(X, Y). antepasado(X, Y) :- padre(X, Z), antepasado(Z, Y)."""
LISTS = """conc([], L, L). conc([X|R], L, [X|S]) :- conc(R, L, S).
    inv([], []). inv([X|R], L) :- inv(R, S), conc(S, [X], L)."""
BIRDS = """ave(piolin). ave(pingu). pinguino(pingu). anormal(X) :- pinguino(X). vuela(X) :- ave(X), \\+ anormal(X)."""
CHAIN = " ".join(f"¬P{n}(x) ∨ P{n + 1}(f(x))," for n in range(1, 18))


def query(program, goal):
    return f"programa.\n{program}\nfin_programa.\n?- {goal}.\n"


TREES = {
    "family": query(FAMILY, "antepasado(juan, Q)"),
    "lists": query(LISTS, "conc(A, B, [a, b])"),
    "reverse": query(LISTS, "inv([a, b, c], L)"),
    "cut": query("p(a). p(b). p(c). q(b). q(c). r(X) :- p(X), q(X), !. r(d).", "r(Y)"),
    "negation": query(BIRDS, "vuela(A)"),
    "nested": query("p(a). p(b). q(a). r(X) :- \\+ q(X).", "p(X), \\+ r(X)"),
    "condition": query("max(X, Y, Z) :- (X >= Y -> Z = X ; Z = Y).", "max(3, 2, M), max(M, 5, N)"),
    "infinite": query("c(X, Y) :- c(X, Z), a(Z, Y). c(X, Y) :- a(X, Y). a(1, 2).", "c(1, W)"),
    "naturals": query("nat(0). nat(s(X)) :- nat(X).", "nat(N)"),
    "error": query("d(X, Y) :- Y is X * 2. d(_, 0). p(1). p(_).", "p(A), d(A, B)"),
    "fan": query(" ".join(f"ciudad(c{n})." for n in range(1, 31)), "ciudad(X)"),
    "chain": query("f(0, 1) :- !. f(N, F) :- M is N - 1, f(M, G), F is N * G.", "f(6, F)"),
    "truncated": "limite(7). " + query(FAMILY, "antepasado(juan, Q)"),
    "library": query("p(L) :- member(X, L), X > 1, write(X), !.", "append(A, [_], [1, 2, 3, 4]), p(A)"),
    "pruning": query("p(a). p(b). p(c). q(b). q(c). r(X) :- p(X), q(X), !. r(d).", "poda(r(Y))"),
    "argument": "variables(logica). ∀x (H(x) → M(x)), ∀x (G(x) → H(x)), ∃x G(x) ⊨ ∃x M(x).",
    "reuse": "variables(logica). refutar(N(0), ¬N(x) ∨ N(s(x)), ¬N(s(s(s(0))))).",
    "barber": "variables(logica). refutar(¬A(x, x) ∨ ¬A(b, x), A(y, y) ∨ A(b, y)).",
    "words": "variables(logica). ∀x (Humano(x) → Mortal(x) ∧ Mamifero(madre(x))), Humano(socrates) ⊨ ∃y Mamifero(y).",
    "long": f"variables(logica). refutar(P1(a), {CHAIN} ¬P18(y)).",
}
