"""The site, built once and served from a folder of a static host, and Chromium to visit it."""

import subprocess
import tarfile
import threading
from urllib.parse import urlencode

import pytest

from aur.terminal.publishing import server
from aur.web import runtime
from tests.formats.test_html import QUIET
from tests.web.browsing import HOMEWORK, PHONE


@pytest.fixture(scope="session")
def downloads(pytestconfig):
    return pytestconfig.cache.mkdir("npm")


@pytest.fixture(scope="session")
def from_npm(downloads):
    """The text of a file in a package."""

    def read(package, name):
        if not (packed := downloads / f"{package.replace('@', '-')}.tgz").exists():
            subprocess.run([runtime.program("npm"), "pack", package], cwd=downloads, check=True, capture_output=True)
        with tarfile.open(packed) as archive:
            return archive.extractfile(f"package/{name}").read().decode()

    return read


@pytest.fixture(scope="module")
def chromium(sync_playwright, tool):
    path = tool("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def host(aur, chromium, downloads, tmp_path_factory):
    """The site's folder and its address."""
    root = tmp_path_factory.mktemp("host")
    (root / "tarea.aur").write_text(HOMEWORK, "utf-8")
    sheets = ("examples/examen/parcial.aur", root / "tarea.aur")
    result = aur("", "--site", root / "curso", "--pyodide", runtime.fetched(downloads), *sheets)
    assert (result.status, "sin node" in result.err) == (0, False), result.err
    with server(root, 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield root / "curso", f"http://127.0.0.1:{running.server_port}/curso/"
        running.shutdown()


@pytest.fixture
def visit(chromium, host):
    """Open the page. It must raise no error and ask no other host for anything."""
    contexts, faults = [], []

    def open_page(link=None, script="", address=host[1], **options):
        usual = {"viewport": PHONE, "has_touch": True, "locale": "es-ES", "reduced_motion": "reduce"}
        contexts.append(context := chromium.new_context(**usual | options))
        context.set_default_timeout(60_000)
        context.add_init_script(script)
        own = ("/".join(address.split("/")[:3]), "blob:")
        context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.goto(address + (f"#{urlencode(link)}" if link else ""))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
