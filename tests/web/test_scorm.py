"""A SCORM package, in the frame of a page that runs scorm-again."""

import json
import threading
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from aur.terminal.publishing import server
from aur.web import runtime
from tests.web.browsing import control, idle

pytestmark = pytest.mark.xdist_group("page")

SHEET = """%! titulo Tarea <1> & 2
%! pregunta 2 puntos
p(X, f(Y)) = p(a, f(X)).
%! pregunta 1 punto
generar(1, facil, composiciones).
"""
RIGHT = "σ1 = {X/a}\numg = {X/a, Y/a}"
PLATFORM = """<!DOCTYPE html><meta charset="utf-8"><script src="scorm12.js"></script>
<body style="margin: 0"><script>
window.API = new Scorm12API({ logLevel: 5 });
window.refused = [];
API.loadFromJSON(JSON.parse(new URLSearchParams(location.hash.slice(1)).get("cmi")), "cmi");
const set = API.LMSSetValue.bind(API);
API.LMSSetValue = (name, value) => {
  const done = set(name, value);
  if (done !== "true") refused.push(name);
  return done;
};
for (const method of ["LMSCommit", "LMSFinish"])
  API.on(method, () => (window[method] = API.renderCMIToJSONObject().cmi));
document.write('<iframe src="package/index.html" style="width: 100%; height: 95vh; border: 0"></iframe>');
</script>"""


@pytest.fixture(scope="module")
def host(aur, chromium, downloads, from_npm, tmp_path_factory):
    root = tmp_path_factory.mktemp("platform")
    (root / "tarea.aur").write_text(SHEET, "utf-8")
    options = ("--pyodide", runtime.fetched(downloads), "--versions", 20)
    result = aur("", "--scorm", root / "tarea.zip", root / "tarea.aur", *options)
    assert (result.status, "20 versiones" in result.err) == (0, True), result.err
    with zipfile.ZipFile(root / "tarea.zip") as archive:
        archive.extractall(root / "package")
    (root / "scorm12.js").write_text(from_npm("scorm-again@3.4.3", "dist/scorm12.min.js"), "utf-8")
    (root / "index.html").write_text(PLATFORM, "utf-8")
    with server(root, 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield root, f"http://127.0.0.1:{running.server_port}/"
        running.shutdown()


def opened(page):
    frame = page.wait_for_selector("iframe").content_frame()
    frame.wait_for_selector("#handed-in", state="attached")
    idle(frame)
    return frame


def launch(visit, student, **cmi):
    """In a browser that has never seen the package."""
    page = visit({"cmi": json.dumps(cmi | {"core": {"student_id": student, **cmi.get("core", {})}})})
    return page, opened(page)


def leave(page):
    """What the platform has when the student closes the package."""
    page.evaluate("() => document.querySelector('iframe').src = 'about:blank'")
    assert page.evaluate("() => refused") == []
    return page.wait_for_function("() => window.LMSFinish").json_value()


def answer(frame, number, text):
    frame.locator("#sheet textarea").nth(number - 1).fill(text)
    idle(frame)


def hand_in(frame):
    control(frame, "Entregar").tap()
    frame.wait_for_selector("#handed-in:not(:empty)")
    return frame.text_content("#handed-in")


def test_a_student_stops_resumes_elsewhere_and_gets_a_score(aur, visit, host):
    page, frame = launch(visit, "ana")
    title = frame.text_content("#sheet h2")
    assert frame.locator("#sheet").get_by_text("Ver la solución").count() == 0
    answer(frame, 1, RIGHT)
    left = leave(page)
    assert (left["core"]["lesson_status"], left["core"]["exit"], left["core"]["score"]["raw"]) == (
        "incomplete",
        "suspend",
        "",
    )

    page, frame = launch(visit, "ana", suspend_data=left["suspend_data"], core={"entry": "resume"})
    assert (frame.text_content("#sheet h2"), frame.locator("#sheet textarea").first.input_value()) == (title, RIGHT)
    answer(frame, 2, "ni idea")
    assert "«¿Se entiende?»: 2" in hand_in(frame)
    assert page.evaluate("() => LMSCommit.core.score.raw") == "66.67"

    version = int(title.rstrip(")").split()[-1])
    aur("", host[0] / "tarea.aur", "--versions", 20, "--part", "results", "--output", host[0] / "keys")
    answer(frame, 2, (host[0] / f"keys/resultados-{version:02}.txt").read_text("utf-8").rpartition(": ")[2])
    assert "no deja comprobar que ha llegado: míralo en el curso. Tu nota es 3 de 3" in hand_in(frame)
    core = leave(page)["core"]
    assert (core["score"], core["lesson_status"]) == ({"raw": "100", "min": "0", "max": "100"}, "completed")


def test_students_who_share_a_browser_have_their_own_versions_and_answers(visit, host):
    page, frame = launch(visit, "ana")
    first = frame.text_content("#sheet h2")
    page.evaluate("() => { API.LMSCommit = () => 'false'; }")
    answer(frame, 1, RIGHT)
    assert "No se ha podido enviar" in hand_in(frame)
    seen = []
    for student in ("luis", "ana"):
        page.goto("about:blank")
        page.goto(host[1] + "#cmi=" + json.dumps({"core": {"student_id": student}}))
        frame = opened(page)
        seen.append((frame.text_content("#sheet h2") == first, frame.locator("#sheet textarea").first.input_value()))
    assert seen == [(False, ""), (True, RIGHT)]
    assert leave(page)["suspend_data"].startswith("aur2:")


def test_tapping_goes_on_in_another_browser_and_stays_in_view(visit):
    def tap_keys(frame, *labels):
        for label in labels:
            control(frame, label, "#sheet li .names").tap()
        idle(frame)
        return frame.locator("#sheet textarea").first

    page, frame = launch(visit, "eva")
    assert tap_keys(frame, "X", "a", "Y").input_value() == "{X/a, Y/◌}"
    _, frame = launch(visit, "eva", suspend_data=leave(page)["suspend_data"])
    assert tap_keys(frame, "a", "X").input_value() == "{X/a, Y/a, X/◌}"
    box = tap_keys(frame, *"aYaXaYaX")
    assert box.evaluate("(box) => box.scrollLeft > 0 && box.scrollLeft + box.clientWidth >= box.scrollWidth - 1")


def test_a_platform_that_fails_or_gives_no_credit_is_never_silent(visit):
    page, frame = launch(visit, "eva", core={"credit": "no-credit"})
    assert "solo para verla" in frame.inner_text("#notice")
    page.evaluate("() => { API.LMSCommit = () => 'false'; }")
    answer(frame, 1, RIGHT)
    frame.locator("#notice").get_by_text("La plataforma no responde").wait_for()
    frame.evaluate("() => location.reload()")  # the attempt has ended, so it cannot be started again
    frame.locator("#notice").get_by_text("No se ha podido conectar").wait_for()
    idle(frame)
    assert frame.get_by_role("button", name="Abrir la hoja").count() == 0


def test_outside_a_platform_it_is_the_plain_site(visit, host):
    page = visit(address=host[1] + "package/")
    control(page, "Abrir la hoja").tap()
    answer(page, 1, RIGHT)
    page.fill("#student", "Ana")
    with page.expect_download() as download:
        control(page, "Entregar").tap()
    assert "umg = {X/a, Y/a}" in Path(download.value.path()).read_text("utf-8")


def test_the_manifest_lists_every_file(host):
    with zipfile.ZipFile(host[0] / "tarea.zip") as archive:
        manifest, names = ElementTree.fromstring(archive.read("imsmanifest.xml")), set(archive.namelist())
    assert {each.get("href") for each in manifest.iterfind(".//{*}file")} == names - {"imsmanifest.xml"}
    assert (manifest.findtext(".//{*}schemaversion"), manifest.findtext(".//{*}title")) == ("1.2", "Tarea <1> & 2")
    assert manifest.find(".//{*}resource").get("href") in names


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--scorm", "other.zip", "tarea.aur"), "no es un paquete de aur"),
        (("--scorm", "tarea.aur", "tarea.aur"), "se reemplazaría"),
        (("--scorm", "a.zip"), "una sola hoja"),
        (("--scorm", "a.zip", "tarea.aur", "--part", "key"), "no va con"),
    ],
)
def test_a_package_replaces_nothing_else(aur, tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    Path("tarea.aur").write_text(SHEET, "utf-8")
    Path("other.zip").write_text("mine")
    result = aur("", *options)
    assert (result.status > 0, words in result.err, Path("other.zip").read_text()) == (True, True, "mine")
