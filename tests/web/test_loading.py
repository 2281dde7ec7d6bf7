"""How the site reaches a browser: its size, its hosts, and working offline."""

import ast
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from aur.web import runtime
from tests.web.browsing import FIGURE, enter, idle, sees
from tests.web.hosting import counting_host

pytestmark = pytest.mark.xdist_group("page")
UNTIL_OFFLINE = "() => navigator.serviceWorker.controller"


def test_nothing_large_is_fetched_twice_and_a_host_may_redirect_the_index(visit, host):
    with counting_host(host[0]) as (address, sent):
        page = visit(address=address + "index.html")
        page.wait_for_function(UNTIL_OFFLINE)
        large = [name for name, size in sent if size > 500_000]
        assert len(large) == len(set(large)) == 3
    for path in ("", "index.html"):
        page.goto(address + path)
        enter(page, FIGURE)
        sees(page, "Unifican")


def test_the_bar_follows_the_bytes(visit):
    watch = "window.seen = []; setInterval(() => seen.push(document.getElementById('loading')?.value ?? 0), 5)"
    page = visit(script=watch)
    idle(page)
    seen = page.evaluate("() => seen")
    assert (
        seen == sorted(seen)
        and seen[0] == 0
        and page.evaluate("async () => (await import('./app.js')).engine.loaded") == 1
    )


def test_a_page_that_embeds_it_is_not_scrolled(visit, host):
    frame = f'<iframe src="curso/#q={FIGURE}" width="340" height="600"></iframe>'
    (host[0].parent / "outer.html").write_text(f'<div style="height: 3000px">Notes</div>{frame}')
    page = visit(address=host[1].replace("curso/", "outer.html"))
    sees(page.frames[1], "Unifican")
    page.frames[1].evaluate("() => (location.hash = 'q=practica(X = a)')")
    sees(page.frames[1], "¿Son iguales", "#asked")
    assert page.evaluate("() => scrollY") == 0


def test_offline_after_one_visit_and_then_updated(aur, visit, host, downloads):
    page = visit()
    page.wait_for_function(UNTIL_OFFLINE)
    shutil.move(host[0], host[0].with_name("away"))
    try:
        page.context.set_offline(True)
        page.reload()
        enter(page, FIGURE)
        sees(page, "Unifican")
        page.context.set_offline(False)
        assert aur("", "--site", host[0], "--pyodide", runtime.fetched(downloads), "--lang", "en").status == 0
        page.goto(host[1])
        sees(page, "versión nueva", "#notice")
        page.reload()
        sees(page, "Solve", "nav")  # the site now sets its language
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


def test_all_that_aur_imports_is_left_in_the_trimmed_library(host, downloads, tmp_path):
    with zipfile.ZipFile(host[0] / "aur.zip") as outer:
        library, bundle = host[0] / "pyodide/python_stdlib.zip", outer.extract("bundle.zip", tmp_path)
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
