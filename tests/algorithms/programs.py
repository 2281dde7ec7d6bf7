"""Random Prolog programs and goals."""

LISTS = ["[]", "[a]", "[b, a]", "[1, 2, 1]", "[3, 1, 2]", "[a, X]", "[X, Y]", "[f(X), b, f(a)]", "[[a], [], [b, [c]]]"]
GROUND_LISTS = ["[]", "[b, a, b]", "[2, 1.0, 1]", '[f(b), 1, z, "s", [], g(a, a), [a]]', "[b-1, a-2, b-0]", "[3, 1, 2]"]
TERMS = ["X", "X", "Y", "Y", "Z", "_", "a", "b", "1", "2", "f(X)", "[Y|Z]"]
CONSTANTS = ["a", "b", "1", "2", "0", "1.5", "f(a)", "[]", "[a]", "abc", "'A b'", '"ab"', "'12'", "''", "-3"]
NUMBERS = ["0", "1", "2", "3", "-1", "X", "Y"]
CONTROL = [
    *("({} ; {})", "({} | {})", "({} -> {} ; {})", "({} -> {})", "({} *-> {} ; {})", "({} *-> {})", "({}, {})"),
    *("\\+ ({}, {})", "not(({}, {}))", "call(({}, {}))"),
]
OF_GOALS = [
    *("once(({0}))", "ignore(({0}))", "forall(({0}), ({1}))", "findall(X, ({0}), Z)", "findall(X-Y, ({0}), Z, [e])"),
    *("aggregate_all(count, ({0}), Z)", "bagof(X, Y^Z^({0}), W)"),
]
# Each letter stands for a piece of `PIECES`. No list is left open where that would give endless solutions.
CALLS = """
    member(T,L) memberchk(T,L) append(L,L,V) append(V,V,L) append(V,L,L) append([L,L],V) length(L,T) length(V,D)
    reverse(L,V) reverse(V,L) last(L,T) nextto(T,T,L) select(T,L,V) select(T,V,L) select(T,L,T,V) selectchk(T,L,V)
    delete(L,T,V) permutation(L,V) permutation(V,L) nth0(N,L,T) nth1(N,L,T) nth0(D,L,T,V) nth0(D,V,T,L) nth1(D,V,T)
    flatten(L,V) list_to_set(L,V) is_set(L) subset(L,L) subtract(L,L,V) intersection(L,L,V) union(L,L,V) prefix(V,L)
    same_length(L,V) between(N,N,T) between(0,D,V) numlist(D,D,V) succ(N,N) plus(N,N,N) abs(N,V) sum_list(G,V)
    max_list(G,V) min_list(G,V) max_member(V,G) min_member(V,G) sort(G,V) msort(G,V) keysort(G,V) sort(0,@>=,G,V)
    sort(1,@<,G,V) predsort(compare,G,V) pairs_keys(G,V) pairs_keys_values(V,L,L) maplist(p0,L,V) maplist(p0(T),L)
    maplist(succ,G,V) foldl(plus,G,0,V) include(p0(T),L,V) exclude(atom,L,V) partition(integer,L,V,V) call(p0,T,T)
    call(p0(T),T) var(T) nonvar(T) atom(C) number(C) atomic(C) integer(C) float(C) compound(T) callable(C) is_list(T)
    ground(T) string(C) C@<C C@>=C compare(V,C,C) T=@=T functor(T,V,V) functor(V,f,D) arg(D,g(T,T),T) arg(_,g(T,T),T)
    T=..V V=..G copy_term(g(T,T),V) term_variables(g(T,T),V) subsumes_term(T,T) unify_with_occurs_check(T,T)
    atom_chars(C,V) atom_codes(C,V) atom_chars(V,G) atom_length(C,N) atom_number(C,V) atom_string(C,V)
    number_codes(V,"12") char_code(C,V) char_code(V,97) atom_concat(C,C,V) atom_concat(V,V,C) atom_concat(a,V,C)
    sub_atom(abc,D,D,_,V) sub_atom(abab,V,_,_,ab) sub_atom(abc,_,_,D,V) upcase_atom(C,V) atomic_list_concat([C,C],V)
    atomic_list_concat(V,b,C) name(V,"12") string_concat(C,C,V) string_chars(C,V) string_length(C,V)
    string_to_atom(C,V) write(C) writeq(g(C,C)-C) nl print([C|C]) tab(D) format("~w:~q~n",[C,C])
    setof(X,member(X,G),V) bagof(X,member(X-Y,[1-b,2-a,3-b]),V) setof(X-Y,member(X-Y,G),V) clause(p0(T,T),V)
    aggregate_all(max(X),member(X,[1,3,2]),V)
""".split()  # noqa: SIM905
PIECES = {
    "T": TERMS,
    "L": LISTS,
    "G": GROUND_LISTS,
    "C": CONSTANTS,
    "N": NUMBERS,
    "D": ["0", "1", "2", "3"],
    "V": ["X", "Y", "Z", "Z", "W", "W"],
}


def library_call(random, pattern=None):
    pattern = pattern or random.choice(CALLS)
    spaced = pattern.replace("=..", " =.. ").replace("=@=", " =@= ")
    return "".join(f"({random.choice(PIECES[each])})" if each in PIECES else each for each in spaced)


def random_program(random, with_library=False):
    """A predicate calls only those before it, so every tree is finite."""

    def term():
        return random.choice(TERMS)

    def goal(level, depth):
        if depth and random.random() < 0.35:
            shape = random.choice(CONTROL + OF_GOALS if with_library else CONTROL)
            return shape.format(*(goal(level, depth - 1) for _ in range(3)))
        if with_library and random.random() < 0.45:
            return library_call(random)
        if random.random() < 0.6:
            return f"p{random.randrange(level)}({term()}, {term()})"
        test = f"{term()} {random.choice(['=', '=', chr(92) + '=', '==', chr(92) + '=='])} {term()}"
        return random.choice(["!", "!", "true", "fail", test, test, test, "Z is 1 + 1"])

    def clause(level):
        body = ", ".join(goal(level, 2) for _ in range(random.randint(1, 3))) if level else "true"
        return f"p{level}({term()}, {term()}) :- {body}.\n"

    return "".join(clause(level) for level in (0, 0, 0, 1, 1, 1, 2, 2))
