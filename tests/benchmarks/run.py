"""The speed and memory targets, each as a ratio between two things measured in this one run.

    pip install -e ".[benchmark]"
    python tests/benchmarks/run.py [process] [counters] [api] [start] [stream] [compare] [marking] [refuting]
        [proving] [queries] [reading] [generating] [web] [largest] [bounds]

It prints Markdown tables, and exits with 1 if a target is missed. Linux only; `process` and `queries` need SWI-Prolog.
"""

import compileall
import json
import os
import platform
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import timeit
import zipfile
from pathlib import Path
from typing import NamedTuple

AUR = str(Path(sys.executable).with_name("aur"))
SWIPL = ["swipl", "-q", "-g", "read(A = B), unify_with_occurs_check(A, B)", "-t", "halt"]
FIGURE = "p(f(X), a) = p(Z, X)."
FOLDER = tempfile.TemporaryDirectory()
missed = []

# A child starts with its parent's peak memory, so each command is started from a small process of its own.
LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - start, usage.ru_maxrss, usage.ru_utime, os.waitstatus_to_exitcode(status), file=sys.stderr)
"""


class Cost(NamedTuple):
    seconds: float
    mebibytes: float
    user_seconds: float
    written: int


def measure(command, text="", repeat=1):
    """The best of some runs of a whole process, with `text` on its standard input."""
    source, sink = Path(FOLDER.name, "in"), Path(FOLDER.name, "out")
    source.write_text(text)
    costs = []
    for _ in range(repeat):
        with source.open() as stdin, sink.open("w") as stdout:
            launch = [sys.executable, "-S", "-c", LAUNCHER, *command]
            done = subprocess.run(launch, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, text=True, check=True)
        seconds, kibibytes, user, status = done.stderr.split()[-4:]
        assert status == "0", done.stderr[-500:]
        costs.append(Cost(float(seconds), int(kibibytes) / 1024, float(user), sink.stat().st_size))
    return min(costs)


def row(work, figures, ratio, most=None, least=None):
    met = (most is None or ratio <= most) and (least is None or ratio >= least)
    target = f"at most {most}" if most else f"at least {least}" if least else "none"
    print(f"| {work} | {figures} | {ratio:.2f} | {target}{'' if met else ' **missed**'} |", flush=True)
    if not met:
        missed.append(work)


def commas(items):
    return ",".join(items)


def doubling(n):
    left = [f"{v}{i}" for v in "XY" for i in range(1, n + 1)] + [f"X{n}"]
    right = [f"f({v}{i},{v}{i})" for v in "XY" for i in range(n)] + [f"Y{n}"]
    return f"p({commas(left)}) = p({commas(right)}).\n"


def deep(n):
    return f"{'f(' * n}X{')' * n} = {'f(' * n}a{')' * n}.\n"


def long_list(n):
    return f"[{commas(f'X{i}' for i in range(n))}] = [{commas(map(str, range(n)))}].\n"


def scaling(name, small, large, time_target=None, memory_target=None):
    row(f"{name}: time", f"{large.seconds:.2f} s / {small.seconds:.2f} s", large.seconds / small.seconds, time_target)
    memory = f"{large.mebibytes:.0f} MiB / {small.mebibytes:.0f} MiB"
    row(f"{name}: memory", memory, large.mebibytes / small.mebibytes, memory_target)


def process():
    small, large = (measure([AUR, "--quiet"], doubling(n), repeat=3) for n in (6_000, 60_000))
    scaling("`--quiet`, doubling(60,000) / doubling(6,000)", small, large, 13, 11)
    row("`--quiet`, doubling(60,000) / 1 GiB", f"{large.mebibytes:.0f} MiB", large.mebibytes / 1024, 1)
    if not shutil.which("swipl"):
        sys.exit("the comparison needs swipl")
    cases = [("doubling(60,000)", doubling(60_000), 0.4), ("doubling(6,000)", doubling(6_000), None)]
    cases += [("a list of 100,000", long_list(100_000), None), ("the figure's problem", FIGURE, None)]
    for name, text, target in cases:
        ours, theirs = large if target else measure([AUR, "--quiet"], text, 3), measure(SWIPL, text, 1 if target else 3)
        figures = f"{ours.seconds:.2f} s / {theirs.seconds:.2f} s"
        row(f"`--quiet` / SWI-Prolog, {name}", figures, ours.seconds / theirs.seconds, target)
        if target:
            figures = f"{ours.user_seconds:.2f} s / {theirs.user_seconds:.2f} s"
            row("the same, user CPU time only", figures, ours.user_seconds / theirs.user_seconds)


def counters():
    for name in ("counters", "multiterms"):
        small, large = (measure([AUR, "--quiet", "--algorithm", name], doubling(n), 2) for n in (6_000, 60_000))
        scaling(f"`--quiet` with `{name}`, 60,000 / 6,000", small, large, 13, 11)


def api():
    import unification

    import aur

    def nested(n, leaf):
        for _ in range(n):
            leaf = ("f", leaf)
        return leaf

    def wide(n):
        names, atoms = [f"X{i}" for i in range(n)], [f"a{i}" for i in range(n)]
        return f"p({commas(names)})", f"p({commas(atoms)})", ("p", *map(unification.var, names)), ("p", *atoms)

    names = [f"X{i}" for i in range(1_001)]
    chain = [unification.var(name) for name in names]
    cases = {
        "10 arguments": wide(10),
        "1,000 arguments": wide(1_000),
        "a chain of 1,000 variables": (
            f"p({commas(names[:-1])})",
            f"p({commas(names[1:])})",
            ("p", *chain[:-1]),
            ("p", *chain[1:]),
        ),
        "depth 1,000": (*deep(1_000)[:-2].split("="), nested(1_000, unification.var("X")), nested(1_000, "a")),
    }
    sys.setrecursionlimit(20_000)  # for logical-unification, which compares nested tuples with ==

    def best(function, *arguments):
        timer = timeit.Timer(lambda: function(*arguments))
        number, _ = timer.autorange()
        return min(timer.repeat(5, number)) / number

    ratios = []
    for name, (left, right, their_left, their_right) in cases.items():
        terms = aur.term(left), aur.term(right)
        assert aur.unify(*terms) and unification.unify(their_left, their_right)
        ours, theirs = best(aur.unify, *terms), best(unification.unify, their_left, their_right)
        ratios.append(theirs / ours)
        figures = f"{theirs * 1e6:,.0f} µs / {ours * 1e6:,.1f} µs"
        row(f"logical-unification / `aur.unify`, {name}", figures, ratios[-1], least=2)
    row("the same, geometric mean", "", statistics.geometric_mean(ratios), least=3)


def start():
    import aur

    compileall.compile_dir(Path(aur.__file__).parent, quiet=1)  # as pip does, but not for an editable install
    pairs = [
        (measure([AUR, "-e", FIGURE]).seconds, measure([sys.executable, "-c", "import lark, rich.console"]).seconds)
        for _ in range(30)
    ]
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    figures = f"{ours * 1000:.0f} ms / {theirs * 1000:.0f} ms"
    row("`aur -e` on the figure / importing lark and rich", figures, ours / theirs, 1.4)


def stream():
    chance = random.Random(1)

    def term(depth):
        if depth == 0 or chance.random() < 0.5:
            return chance.choice("XYZWXYZWab")
        return chance.choice(["f({})", "g({}, {})"]).format(term(depth - 1), term(depth - 1))

    problems = [f"p({term(2)}, {term(2)}, {term(1)}) = p({term(2)}, {term(1)}, {term(2)}).\n" for _ in range(10_000)]
    small, large = (measure([AUR], "".join(problems[:n]), repeat=2) for n in (1_000, 10_000))
    scaling("10,000 problems with steps / 1,000", small, large, 11, 1.1)


def compare():
    problem = f"p({commas(f'X{i}' for i in range(500))}) = p({commas(f'a{i}' for i in range(500))})"
    every, one = (measure([AUR], text, repeat=5).seconds for text in (f"comparar({problem}).", problem))
    row("`comparar` / Robinson's trace, 500 arguments", f"{every:.2f} s / {one:.2f} s", every / one, 3)


def marking():
    sheet = Path(FOLDER.name, "sheet.aur")
    sheet.write_text("".join(f"p(X, f(Y), c{n}) = p(g(Y), f(a), Z).\n" for n in range(10)))
    costs = []
    for size in (30, 300):
        with zipfile.ZipFile(packed := Path(FOLDER.name, f"class{size}.zip"), "w", zipfile.ZIP_DEFLATED) as archive:
            for student in range(size):
                answers = [f"{n + 1}. {{X/g({'aY'[(n + student) % 2]}), Y/a, Z/c{n}}}\n" for n in range(10)]
                folder = f"Student {student}_{student}_assignsubmission_"
                archive.writestr(f"{folder}file/answers.txt", "".join(answers[:5]))
                archive.writestr(f"{folder}onlinetext/onlinetext.html", "<br>".join(answers[5:]))
        costs.append(measure([AUR, str(sheet), "--mark", str(packed)], repeat=3))
    scaling("marking 300 students / 30 from Moodle's zip, 10 answers each", costs[0], costs[1], 11)


def refuting():
    """The problems are the rows of the file AUR_CLAUSE_SETS: a source, a status and clauses, between tabs."""
    if not (path := os.environ.get("AUR_CLAUSE_SETS")):
        return
    start_up, times = measure([AUR, "-e", FIGURE], repeat=10).seconds, {}
    for name, status, clauses in (line.split("\t") for line in Path(path).read_text("utf-8").splitlines()[1:]):
        if name.startswith("Pelletier"):
            ours = measure([AUR], f"refutar({clauses}).", repeat=1 if "unknown" in status else 3).seconds
            tptp = "".join(f"cnf(c, axiom, {c}).\n" for c in clauses.replace("∨", "|").replace("¬", "~").split(", "))
            times[name] = ours, measure(["sh", "-c", "eprover --auto --silent; true"], tptp, repeat=3).seconds
    hard = [name for name in times if name.split(",")[0][-2:] in ("34", "38")]
    slowest = max(set(times) - set(hard), key=times.get)
    for name in (slowest, *hard):
        ours, theirs = times[name]
        title = name.split(",")[0] + f", the slowest of {len(times) - len(hard)}" * (name == slowest)
        figures = f"{ours:.2f} s / {start_up:.2f} s; E takes {theirs:.2f} s"
        row(f"`refutar` / start-up, {title}", figures, ours / start_up, 3 if name == slowest else None)


def as_conjecture(formula):
    """In TPTP. The formula has all its parentheses, and a capital starts each variable."""
    formula = re.sub(r"([∀∃])(\w+)", r"\1[\2]:", formula)
    signs = {"∀": "!", "∃": "?", "¬": "~ ", "∧": "&", "∨": "|", "→": "=>", "↔": "<=>"}
    return f"fof(c, conjecture, {formula.translate(str.maketrans(signs))}).\n"


def proving():
    """The problems are the rows of the file AUR_ARGUMENTS: a source, a verdict and a formula, between tabs."""
    if not (path := os.environ.get("AUR_ARGUMENTS")):
        return
    start_up = measure([AUR, "-e", FIGURE], repeat=10).seconds
    cases = [line.split("\t") for line in Path(path).read_text("utf-8").splitlines()[1:]]
    times, verdicts = {}, {}
    for name, expected, formula in cases:
        statement = f"demostrar({formula})."
        times[name, formula] = measure([AUR], statement, repeat=1 if "unknown" in expected else 3).seconds
        answer = subprocess.run([AUR, "--format", "json"], input=statement, capture_output=True, text=True, check=True)
        verdicts[formula] = json.loads(answer.stdout)["result"]
        assert verdicts[formula] in expected.split(" or "), name

    def compared(name, formula, remark, most=None):
        theirs = measure(["sh", "-c", "eprover --auto --silent --cpu-limit=10; true"], as_conjecture(formula), repeat=2)
        status = re.search(r"SZS status (\w+)", Path(FOLDER.name, "out").read_text())[1]
        ours = times[name, formula]
        figures = f"{ours:.2f} s / {start_up:.2f} s; E takes {theirs.seconds:.2f} s ({status})"
        row(f"`demostrar` / start-up, {name}, {remark}", figures, ours / start_up, most)

    settled = [(name, formula) for name, expected, formula in cases if "unknown" not in expected]
    compared(*max(settled, key=times.get), f"the slowest of {len(settled)}", most=5)
    for name, expected, formula in cases:
        if "unknown" in expected:
            compared(name, formula, verdicts[formula])


PROGRAM = """
fib(0, 0). fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H.
queens(Q) :- permutation([1, 2, 3, 4, 5, 6, 7, 8], Q), safe(Q).
safe([]). safe([X|T]) :- free(X, 1, T), safe(T).
free(_, _, []). free(X, D, [Y|T]) :- X =\\= Y + D, X =\\= Y - D, E is D + 1, free(X, E, T).
numeral(0). numeral(s(X)) :- numeral(X).
count(N) :- M is N + 1, count(M).
edge(a, b). edge(b, a). edge(b, c).
path(X, Y) :- edge(X, Y). path(X, Y) :- edge(X, Z), path(Z, Y).
left(X, Y) :- left(X, Z), edge(Z, Y). left(X, Y) :- edge(X, Y).
rev([], []). rev([H|T], R) :- rev(T, X), append(X, [H], R).
"""
INFINITE = ("numeral(X)", "count(0)", "path(a, X)", "left(a, X)", "rev(X, [a, b])", "length(L, N)", "append(X, Y, Z)")


def queries():
    """Each is timed with its tree drawn, by turns with start-up."""
    (file := Path(FOLDER.name, "program.pl")).write_text(PROGRAM)

    def timed(goal):
        text = f"program('{file}'). solve({goal})."
        pairs = [(measure([AUR], text).seconds, measure([AUR, "-e", FIGURE]).seconds) for _ in range(5)]
        ours, start_up = map(statistics.median, zip(*pairs, strict=True))
        return ours / start_up, f"{ours:.2f} s / {start_up:.2f} s"

    for goal in ("fib(20, F)", "queens(Q), !"):
        ratio, figures = timed(goal)
        theirs = measure(["swipl", "-q", "-g", goal, "-t", "halt", str(file)], repeat=5).seconds
        row(f"`{goal}` / start-up", f"{figures}; SWI-Prolog takes {theirs:.2f} s", ratio, 15)
    (ratio, figures), goal = max((timed(goal), goal) for goal in INFINITE)
    row(f"`{goal}` / start-up, the slowest of {len(INFINITE)} infinite trees", figures, ratio, 5)
    ratio, figures = timed("fib(30, F)")
    row("`fib(30, F)` / start-up, which uses up its steps", figures, ratio)


LISTS = [("¬p{}(X)", " ∨ "), ("- p{}", "\n"), ("1) p{}", "\n"), ("p{} ←", "\n"), ("A{} = b", ", "), ("p{}", "^")]


def reading():
    """The time to read a list of formulas grows with its length, and not with its square."""
    from aur.syntax.formulas.reader import FormulaText
    from aur.syntax.lexer import lex
    from aur.syntax.names import Scope

    def seconds(pattern, between, count):
        text = between.join(pattern.format(number) for number in range(count))
        return min(timeit.repeat(lambda: list(FormulaText(lex(text), Scope()).other_readings()), number=1, repeat=3))

    times = [(seconds(*shape, 4_000), seconds(*shape, 400)) for shape in LISTS]
    large, small = max(times, key=lambda pair: pair[0] / pair[1])
    row("reading 4,000 formulas / 400, the worst of 6 layouts", f"{large:.2f} s / {small:.3f} s", large / small, 20)


def generating():
    """Each topic and none, at each level, with three seeds. The slowest are timed again, by turns with start-up."""
    from aur.tutor.kinds.registry import TOPICS

    def seconds(statement, seed):
        return measure([AUR, "--seed", str(seed), "-e", statement]).seconds

    endings = ["", *(f", {topic}" for topic in TOPICS)]
    statements = [f"generate(20, {level}{ending})." for level in ("easy", "medium", "hard") for ending in endings]
    batches = [(statement, seed) for statement in statements for seed in (1, 2, 3)]
    suspects = sorted(batches, key=lambda batch: seconds(*batch))[-5:]
    results = []
    for statement, seed in suspects:
        pairs = [(seconds(statement, seed), seconds(FIGURE, seed)) for _ in range(5)]
        ours, start_up = map(statistics.median, zip(*pairs, strict=True))
        results.append((ours / start_up, statement, f"{ours:.2f} s / {start_up:.2f} s"))
    ratio, statement, figures = max(results)
    row(f"`{statement[:-1]}` / start-up, the slowest of {len(batches)} batches", figures, ratio, 10)


def web():
    """The bare runtime is npm's Pyodide as it comes, started in a worker too."""
    from playwright.sync_api import sync_playwright

    from aur.terminal.publishing import server
    from aur.web import runtime

    sys.path.insert(0, str(Path(__file__).parents[2]))
    from tests.web.hosting import counting_host

    site, bare = Path(FOLDER.name, "site"), runtime.fetched(Path(FOLDER.name))
    subprocess.run([AUR, "--site", site, "--pyodide", bare], check=True, capture_output=True)
    (bare / "w.js").write_text(
        'import {loadPyodide} from "./pyodide.mjs"; postMessage((await loadPyodide()).runPython("1"));'
    )
    start = 'new Worker("w.js", {type: "module"}).onmessage = () => document.body.append(document.createElement("hr"))'
    (bare / "index.html").write_text(f"<body><script>{start}</script>")
    with server(Path(FOLDER.name), 0) as host, sync_playwright() as playwright:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))

        with counting_host(site) as (address, sent), browser.new_context() as context:
            page = context.new_page()
            page.goto(f"{address}#q={FIGURE}")
            page.wait_for_function("() => document.querySelector('article') && navigator.serviceWorker.controller")
        size = sum(size for _, size in sent) / 1e6
        row("a first visit, until it works offline / 7 MB", f"{size:.2f} MB", size / 7, 1)

        def until(path, selector):
            with browser.new_context() as context:
                page = context.new_page()
                page.goto(f"http://127.0.0.1:{host.server_port}/{path}")
                return (
                    page.wait_for_function(
                        f"() => document.querySelector('{selector}') && performance.now()"
                    ).json_value()
                    / 1000
                )

        pairs = [(until(f"site/#q={FIGURE}", "article"), until(f"{bare.name}/", "hr")) for _ in range(5)]
        host.shutdown()
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    row("the page's first answer / a bare Pyodide's start", f"{ours:.2f} s / {theirs:.2f} s", ours / theirs, 1.6)


def largest():
    """Statements that spend all their 4 MB on structure."""
    n = 4 * 2**20 - 20
    cases = {
        "a list of `_`": f"X = [{'_,' * (n // 2)}_].",
        "a set of `_`": f"{{{'_,' * (n // 2)}_}}.",
        "`_=_=...`": f"{'_=' * (n // 2)}a.",
        "`[[...]]`": f"X = {'[' * (n // 2)}{']' * (n // 2)}.",
        "`~~...a`": f"X = {'~' * n}a.",
        "a list of codes": f"X = `{'a' * n}`.",
    }
    for name, text in cases.items():
        cost = measure([AUR], text)
        row(f"4 MB of {name} / 1.5 GiB", f"{cost.mebibytes:.0f} MiB, in {cost.seconds:.0f} s", cost.mebibytes / 1536, 1)


def bounds():
    print("\n| with steps on | slowest algorithm | time | most memory | most output |\n|---|---|---|---|---|")
    cases = {
        "depth 50,000": deep(50_000),
        "a list of 5,000 variables": long_list(5_000),
        "doubling(100)": doubling(100),
    }
    for name, text in cases.items():
        algorithms = ("robinson", "sets", "rules", "multieq", "counters", "multiterms", "prolog")
        costs = {algorithm: measure([AUR, "--algorithm", algorithm], text) for algorithm in algorithms}
        slowest = max(costs, key=costs.get)
        memory, written = max(cost.mebibytes for cost in costs.values()), max(cost.written for cost in costs.values())
        print(f"| {name} | `{slowest}` | {costs[slowest].seconds:.1f} s | {memory:.0f} MiB | {written / 1e6:.2f} MB |")


if __name__ == "__main__":
    parts = {
        part.__name__: part
        for part in (process, counters, api, start, stream, compare, marking)
        + (refuting, proving, queries, reading, generating, web, largest, bounds)
    }
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores, {time.strftime('%F')}\n")
    print("| work | figures | ratio | target |\n|---|---|---|---|")
    for name in sys.argv[1:] or parts:
        parts[name]()
    sys.exit(bool(missed))
