"""The site, built and driven in Chromium from a folder of a static host."""

import ast
import json
import shutil
import subprocess
import sys
import tarfile
import threading
import zipfile
from pathlib import Path
from urllib.parse import urlencode

import pytest

from aur.terminal.publishing import server
from aur.web import runtime
from tests.formats.test_html import QUIET

FIGURE = "p(f(X), a) = p(Z, X)"
PHONE, DESKTOP = {"width": 360, "height": 700}, {"width": 1366, "height": 800}

pytestmark = pytest.mark.xdist_group("page")  # one worker downloads Pyodide and builds the site


@pytest.fixture(scope="module")
def chromium(sync_playwright, tool):
    path = tool("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def downloads(pytestconfig):
    return pytestconfig.cache.mkdir("npm")


@pytest.fixture(scope="module")
def host(aur, chromium, downloads, tmp_path_factory):
    """The site's folder and its address."""
    root = tmp_path_factory.mktemp("host")
    result = aur("", "--site", root / "curso", "--pyodide", runtime.fetched(downloads), "examples/examen/parcial.aur")
    assert (result.status, "sin node" in result.err) == (0, False), result.err
    with server(root, 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield root / "curso", f"http://127.0.0.1:{running.server_port}/curso/"
        running.shutdown()


@pytest.fixture
def visit(chromium, host):
    """Open the page. It must raise no error and ask no other host for anything."""
    contexts, faults = [], []

    def open_page(link=None, script="", **options):
        contexts.append(context := chromium.new_context(**{"viewport": PHONE, "has_touch": True, **options}))
        context.set_default_timeout(60_000)
        context.add_init_script(script)
        context.on("request", lambda request: request.url.startswith((host[1], "blob:")) or faults.append(request.url))
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.goto(host[1] + (f"#{urlencode(link)}" if link else ""))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


def enter(page, text):
    page.fill("#text", text)
    page.press("#text", "Enter")


def sees(page, text, where="#log"):
    page.locator(where).get_by_text(text).last.wait_for()


def tap(page, name, where="#question"):
    """Tap a button, and wait for the tutor's response."""
    count = page.locator("#log > *").count()
    page.locator(where).get_by_role("button", name=name, exact=True).tap()
    page.locator("#log > *").nth(count).wait_for()


def stored(page):
    return page.evaluate("() => ({...localStorage})")


def test_a_trace_typed_while_loading_steps_both_ways_and_an_error_points_into_the_text(visit):
    page = visit()
    enter(page, FIGURE)
    page.fill("#text", "still typing")
    sees(page, "Unifican")
    assert page.input_value("#text") == "still typing" and page.locator("article svg").count() >= 4
    page.get_by_role("button", name="Paso a paso").tap()
    for key in ("ArrowRight", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    assert page.locator(".step:visible").count() == 2
    enter(page, "p(X) = p(a))")
    page.locator("#error mark").wait_for()
    assert page.evaluate("() => [text.value, text.selectionStart]") == ["p(X) = p(a))", 11]
    assert page.evaluate("() => main.scrollWidth <= innerWidth")


def test_a_whole_exercise_by_tapping_is_kept_and_can_be_carried_to_another_browser(visit, answers, own_home):
    page = visit({"q": f"practica({FIGURE})", "mode": "guided"})
    sees(page, "¿Son iguales")
    for picks, binding in (((1, 1), "Z/f(X)"), ((3, 3), "X/a")):
        tap(page, "no")
        page.locator(".tap").first.locator("button").nth(picks[0]).tap()
        page.locator(".tap").last.locator("text").nth(picks[1]).tap()
        page.locator(".tap").first.wait_for(state="detached")
        for reply in ("sí", "no", binding):
            tap(page, reply)
        for _ in "EF":
            tap(page, "Saltar", "#orders")
    tap(page, "sí")
    for piece in ("Z/f(a)", "X/a"):
        page.locator("#question").get_by_role("button", name=piece).tap()
    tap(page, "Enviar", "#form")
    page.get_by_role("button", name="Otro ejercicio").wait_for()
    page.get_by_role("button", name="Menú").tap()
    with page.expect_download() as saved:
        page.locator("#save").tap()
    saved.value.save_as(own_home / "progress.jsonl")
    assert answers("progreso.")[0]["result"]["unaided"] == 1
    other = visit()
    for _ in range(2):
        other.set_input_files("#saved", own_home / "progress.jsonl")
    enter(other, "progreso")
    sees(other, "Ejercicios: 1.")


def test_the_examples_and_the_question_about_variables_follow_the_student(visit):
    page = visit()
    enter(page, "variables(logica).")
    sees(page, "variables: logica")
    page.locator("#examples button", has_text="p(f(x), a) = p(z, x)").dispatch_event("click")
    sees(page, "z/f(a)")
    other = visit()
    enter(other, "f(x) = f(a).")
    sees(other, "¿Son variables", "#question")
    enter(other, "g(Y) = g(b).\nZ = c.")
    for text in ("No unifican", "{Y/b}", "{Z/c}"):
        sees(other, text)


def test_a_tree_a_teachers_sheet_and_a_link_that_shares_them(visit):
    page = visit()
    page.locator("#examples button").last.tap()
    sees(page, "Árbol SLD")
    enter(page, "?- p(b), q(Y).")
    sees(page, "{Y/b}")
    other = visit()
    other.goto(page.url)
    sees(other, "{Y/b}")
    assert other.locator("svg [data-node]").count() > 2
    other.get_by_role("button", name="Ejercicios").tap()
    other.get_by_role("button", name="Ver: Ejercicio 6 (2)").tap()
    sees(other, "No unifican")


def test_a_link_stays_text_and_changes_nothing_stored(visit):
    statement = "'<img src=x onerror=alert(1)>' = X.\nsettings(save).\nexport('a.html').\npractice(a = b).\nno unifier"
    page = visit({"q": statement, "lang": "en", "notation": "<b>", "algorithm": "__proto__"})
    sees(page, "Exercise solved")
    assert (page.locator("main img").count(), stored(page), page.locator("html").get_attribute("lang")) == (0, {}, "en")


def test_long_work_stops_and_deep_input_is_refused_with_nothing_lost(visit):
    page = visit({"q": "notacion('t/X'). programa. n(0). n(s(X)) :- n(X). fin_programa. ?- n(X)."})
    sees(page, "es infinito")
    enter(page, "X = " + str([1] * 2000))
    sees(page, "no caben", "#error")
    enter(page, "generar(500, dificil, multiecuaciones)")
    page.locator("#stop").tap()
    sees(page, "Se ha parado", "#error")
    assert page.input_value("#text").startswith("generar")
    enter(page, "?- n(s(0)), Z = fin.")
    sees(page, "{fin/Z}")
    enter(page, "programa. d(0, []). d(N, [a,a,a,a,a,a,a,a,a,a,a,a|T]) :- N > 0, M is N - 1, d(M, T). fin_programa.")
    enter(page, "?- d(320, L), fail.")  # a list that may be too deep for the runtime
    page.locator("#error .error, article:has-text('d(320')").first.wait_for()
    enter(page, "W = otra")
    sees(page, "{otra/W}")


def test_offline_after_one_visit_and_then_updated(aur, visit, host, downloads):
    page = visit()
    page.evaluate("() => new Promise((done) => (navigator.serviceWorker.oncontrollerchange = done))")
    shutil.move(host[0], host[0].with_name("away"))
    try:
        page.context.set_offline(True)
        page.reload()
        enter(page, FIGURE)
        sees(page, "Unifican")
        page.context.set_offline(False)
        assert aur("", "--site", host[0], "--pyodide", runtime.fetched(downloads), "--lang", "en").status == 0
        page.goto(host[1])
        sees(page, "versión nueva")
        page.reload()
        sees(page, "Type two terms", "main")
        assert len(page.evaluate("() => caches.keys()")) == 1
    finally:
        shutil.rmtree(host[0], ignore_errors=True)
        shutil.move(host[0].with_name("away"), host[0])


def standard_imports(source):
    """The statements that import from the standard library, those inside functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            module = node.names[0].name if isinstance(node, ast.Import) else node.module or ""
            if module.split(".")[0] in sys.stdlib_module_names - {"__future__"}:
                yield ast.unparse(node)


def test_all_that_aur_imports_is_left_in_the_trimmed_library(host, downloads):
    library, bundle = host[0] / "pyodide/python_stdlib.zip", host[0] / "aur.zip"
    with zipfile.ZipFile(library) as kept, zipfile.ZipFile(bundle) as shipped:
        assert not {name.split("/")[0].removesuffix(".pyc") for name in kept.namelist()} & set(runtime.UNUSED)
        paths = [Path(name) for name in shipped.namelist() if name.startswith("aur/") and name.endswith(".pyc")]
    lines = ["import codecs, sys", "sys.path.insert(0, '/app')"]
    for path in paths:
        if path.stem != "__main__":  # it starts the terminal, which is not shipped
            lines.append("import " + ".".join(path.with_suffix("").parts).removesuffix(".__init__"))
            lines += standard_imports(path.with_suffix(".py").read_bytes())
    encodings = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp437")
    lines += [*(f"codecs.lookup({name!r})" for name in encodings), "print('imported', aur.web.page.__name__)"]
    script = """
        import { readFileSync } from "node:fs";
        const [entry, stdLibURL, bundle] = process.argv.slice(1);
        const pyodide = await (await import(entry)).loadPyodide({ stdLibURL });
        pyodide.unpackArchive(new Uint8Array(readFileSync(bundle)), "zip", { extractDir: "/app" });
        try { pyodide.runPython(readFileSync(0, "utf8")); } catch (error) { console.log(error.message); }
    """
    entry = (runtime.fetched(downloads) / "pyodide.mjs").as_uri()
    command = [runtime.program("node"), "--input-type=module", "-e", script, entry, library, bundle]
    done = subprocess.run(command, input="\n".join(lines), capture_output=True, text=True, check=False)
    assert done.stdout == "imported aur.web.page\n", done.stdout + done.stderr[-1000:]


def test_without_webassembly_it_says_so(visit):
    sees(visit(script="delete window.WebAssembly"), "WebAssembly", "#error")


def test_the_answers_are_the_command_lines_on_every_example(aur, visit, tmp_path):
    for path in (*Path("examples").rglob("*.aur"), *Path("examples").rglob("*.pl")):
        shutil.copy(path, tmp_path)
    names = sorted(path.name for path in tmp_path.glob("*.aur"))
    (tmp_path / "all.txt").write_text("".join(f"cargar('{name}').\n" for name in names) + "ultimo = ultimo.")
    page = visit(viewport=DESKTOP)
    page.set_input_files("#files", [path for path in tmp_path.iterdir() if path.suffix in (".aur", ".pl")])
    page.locator("article").first.wait_for()
    page.set_input_files("#files", tmp_path / "all.txt")
    sees(page, "ultimo = ultimo")
    page.get_by_role("button", name="Menú").click()
    with page.expect_download() as exported:
        page.get_by_role("button", name=".json").click()
    theirs = aur("", tmp_path / "all.txt", "--format", "json").answers
    ours = [json.loads(line) for line in Path(exported.value.path()).read_text("utf-8").splitlines()]
    assert len(theirs) > 80 and ours[-len(theirs) :] == theirs


@pytest.mark.parametrize(("scheme", "size"), [("light", PHONE), ("dark", DESKTOP)])
def test_axe_finds_nothing_serious(visit, downloads, scheme, size):
    if not (packed := downloads / "axe-core-4.14.1.tgz").exists():
        subprocess.run(
            [runtime.program("npm"), "pack", "axe-core@4.14.1"], cwd=downloads, check=True, capture_output=True
        )
    with tarfile.open(packed) as archive:
        page = visit(
            script=archive.extractfile("package/axe.min.js").read().decode(), color_scheme=scheme, viewport=size
        )

    def serious():
        found = page.evaluate("() => axe.run()")["violations"]
        return [(v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")]

    assert not serious()
    for statement in (FIGURE, "comparar(p(X, f(X)) = p(Y, Y))", "X = f(X)", "coste(12)"):
        enter(page, statement)
    page.locator("#examples button").last.dispatch_event("click")
    enter(page, f"modo(breve). practica({FIGURE})")
    page.locator(".tap").first.wait_for()
    assert not serious()
    for name in ("Practicar", "Ejercicios", "Menú"):
        page.locator("header").get_by_role("button", name=name).press("Enter")
        assert not serious()
        page.keyboard.press("Escape")


def test_a_hint_is_in_view_above_tall_trees_and_a_draft_outlasts_a_reload(visit):
    page = visit({"q": "practica(6, 1)", "mode": "brief"})
    page.locator(".tap").first.wait_for()
    tap(page, "Pista", "#orders")
    assert page.get_by_text("Pista 1 de 3").bounding_box()["y"] >= page.locator("main").bounding_box()["y"]
    page.fill("#text", "{Y/h(")
    page.reload()
    page.locator(".tap").first.wait_for()
    assert page.input_value("#text") == "{Y/h("


def test_a_working_is_checked_on_a_phone(visit):
    page = visit()
    enter(page, "revisar(p(X, f(Y)) = p(a, f(X))).")
    sees(page, "Escribe o pega tus pasos", "main")
    enter(page, "σ1 = {X/a}\nσ2 = {Y/b}\nEl umg es {X/a, Y/b}")
    sees(page, "Puedes seguir escribiendo", "main")
    tap(page, "fin")
    sees(page, "El primer error está en la línea 2")
    assert page.evaluate("() => main.scrollWidth <= innerWidth")


def test_a_lesson_is_read_by_tapping_and_resumed_after_a_reload(visit):
    page = visit()
    enter(page, "aprender(2).")
    sees(page, "Lección 2 de")
    tap(page, "sigue")
    sees(page, "El error de siempre")
    page.evaluate("() => history.replaceState(null, '', location.pathname)")  # or the link would run again
    page.reload()
    enter(page, "aprender.")
    sees(page, "Sigues donde lo dejaste")
    sees(page, "El error de siempre")
