"""Homework in a stand-in for Moodle, from a laptop and a phone: no answer is lost, and no score is lowered unasked."""

import json
import os
import random
import zipfile
from itertools import pairwise

import pytest

from aur.commands.handing_in import exam_of
from aur.web import runtime, suspend_data
from tests.web.browsing import PHONE, control, idle
from tests.web.moodle import DATA, SCORE, STATUS, serving
from tests.web.test_suspend_data import of_version_1

pytestmark = pytest.mark.xdist_group("moodle")

CONSTANTS = "abcde"
SHEET = "%! titulo Tarea\n" + "".join(f"p(X) = p({constant}).\n" for constant in CONSTANTS)
EXAM = exam_of("tarea.aur", SHEET)
SEEDS = range(1, 1 + int(os.environ.get("AUR_MOODLE_SEEDS", "1")))
"""`AUR_MOODLE_SEEDS=10` makes ten random runs, of under a minute each."""
# The page's own waits, and no others, are cut to a twentieth.
HURRIED = """if (location.pathname.includes("mod_scorm")) {
  const wait = setTimeout;
  window.setTimeout = (work, delay = 0, ...more) => wait(work, delay >= 1000 ? delay / 20 : delay, ...more);
}"""

_TAP = """async (name) => {
  const button = [...document.querySelectorAll("#sheet button")].find((each) => each.textContent === name);
  if (!button) return "";
  button.click();
  while (button.hasAttribute("aria-busy"))
    await new Promise((done) => new MutationObserver(done).observe(button, { attributes: true }));
  return document.getElementById("handed-in").textContent;
}"""


def right(number):
    return f"{{X/{CONSTANTS[number - 1]}}}"


@pytest.fixture(scope="module")
def package(aur, chromium, downloads, tmp_path_factory):
    root = tmp_path_factory.mktemp("moodle")
    (root / "tarea.aur").write_text(SHEET, "utf-8")
    result = aur("", "--scorm", root / "tarea.zip", root / "tarea.aur", "--pyodide", runtime.fetched(downloads))
    assert (result.status, "máxima en 100" in result.err) == (0, True), result.err
    with zipfile.ZipFile(root / "tarea.zip") as archive:
        archive.extractall(root / "package")
    return root / "package"


@pytest.fixture
def moodle(package):
    with serving(package) as running:
        yield running


class Device:
    def __init__(self, chromium, moodle, name, faults):
        self.moodle, self.name = moodle, name
        self.context = chromium.new_context(viewport=PHONE, has_touch=True, locale="es-ES", reduced_motion="reduce")
        self.context.set_default_timeout(60_000)
        self.context.add_cookies([{"name": "device", "value": name, "url": moodle.address}])
        self.context.add_init_script(HURRIED)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: faults.append(error))

    def open(self, is_stopped=False):
        self.page.goto(f"{self.moodle.address}/mod/scorm/player.php")
        self.frame = self.page.wait_for_selector("iframe").content_frame()
        if is_stopped:
            self.frame.wait_for_selector("#sheet .waiting")
            self.stop()
        self.frame.wait_for_selector("#handed-in", state="attached")
        idle(self.frame)
        return self

    def stop(self):
        """As *Parar* does, at the first moment at which Python is at work."""
        self.frame.evaluate("""async () => {
          const { engine, send } = await import("./app.js");
          while (!engine.isReady) await new Promise((done) => setTimeout(done));
          send({ op: "contents" }, { ours: true });
          engine.stop();
        }""")

    def answers(self):
        return self.frame.locator("#sheet textarea").evaluate_all("(boxes) => boxes.map((box) => box.value)")

    def write(self, number, text):
        """At one stroke, so that no answer from the other device comes in between selecting and typing."""
        box = self.frame.locator("#sheet textarea").nth(number - 1)
        box.evaluate("(box, text) => { box.value = text; box.dispatchEvent(new Event('input')); }", text)

    def tap(self, name):
        """What the page says as soon as it has done what that button does; "" if the button is gone."""
        return self.frame.evaluate(_TAP, name)

    def waits_for(self, text):
        self.frame.locator("#saved-where").get_by_text(text).wait_for()

    def comes_back(self):
        """The network is there again, and the page has nothing left to send."""
        self.moodle.down.discard(self.name)
        self.moodle.losing_commits.discard(self.name)
        self.frame.evaluate("async () => (await import('./assignment.js')).isAllThere()")


@pytest.fixture
def device(chromium, moodle):
    made, faults = [], []

    def new(name):
        made.append(Device(chromium, moodle, name, faults))
        return made[-1]

    yield new
    for each in made:
        each.context.close()
    assert not faults


def held(moodle):
    """The texts that Moodle has, in no order."""
    return {each.text for each in suspend_data.read(EXAM, moodle.values[DATA]).values()}


@pytest.mark.parametrize("seed", SEEDS)
def test_through_edits_outages_stops_and_reloads_nothing_is_lost_or_lowered_unasked(moodle, device, seed):
    rng, devices = random.Random(seed), [device("laptop").open(), device("phone").open()]
    latest, agreed_to, told = [""] * len(CONSTANTS), set(), []
    deeds = (
        ["write"] * 26 + ["hand in"] * 14 + ["down", "lossy"] * 3 + ["up"] * 10 + ["reload", "stop", "stop to start"]
    )
    rng.shuffle(deeds)
    for step, deed in enumerate(deeds):
        own = rng.choice(devices)
        if deed == "write":
            number = rng.randint(1, len(CONSTANTS))
            is_right = rng.random() > step / len(deeds)  # so that the score rises, and then falls
            text = f"{right(number)} % {step}" if is_right else rng.choice([f"no % {step}", f"no % {step}", ""])
            if text or own.answers()[number - 1]:
                own.write(number, text)
                latest[number - 1] = text
        elif deed == "hand in":
            said, agrees = own.tap("Entregar"), rng.random() < 0.5
            told.append(said)
            while agrees and "No se ha enviado la nota" in said:
                if "reemplazaría" in said:
                    agreed_to.add(int(said.partition("daría ")[2].split()[0]))
                said = own.tap("Entregar de todos modos")
            if "Entregado" in said:
                score = 20 * int(said.partition("Tu nota es ")[2].split()[0])
                assert (float(moodle.values[SCORE]), moodle.values[STATUS]) == (score, "completed"), (step, said)
            scores = [round(score) for score in moodle.scores]
            assert {new for old, new in pairwise(scores) if new < old} <= agreed_to, step
            moodle.scores, agreed_to = moodle.scores[-1:], set()
        elif deed in ("down", "lossy"):
            (moodle.down if deed == "down" else moodle.losing_commits).add(own.name)
        elif deed == "up":
            own.comes_back()
        else:
            moodle.down.discard(own.name)  # or Python could not be fetched again
            if deed == "stop":
                own.stop()
                idle(own.frame)
            else:
                own.open(is_stopped=deed != "reload")
    for own in (*devices, devices[0]):
        own.comes_back()
    assert [own.answers() for own in (*devices, device("library").open())] == [latest] * 3
    phone = devices[1]
    if any(latest):
        said = phone.tap("Entregar")
        said = phone.tap("Entregar de todos modos") or said
        assert float(moodle.values[SCORE]) == 20 * sum(text.startswith("{") for text in latest), said
    outcomes = ("Entregado", "reemplazaría", "No se ha podido enviar")
    assert seed != 1 or all(words in " ".join(told) for words in outcomes)  # the usual run meets each of them


def test_a_page_left_open_neither_erases_nor_lowers_what_the_phone_did(moodle, device):
    laptop, phone = device("laptop").open(), device("phone").open()
    laptop.write(1, right(1))
    laptop.waits_for("La plataforma tiene")
    for number in (2, 3, 4):
        phone.write(number, right(number))
    assert phone.tap("Entregar") == "Entregado. Tu nota es 4 de 5."
    laptop.write(5, right(5))
    assert laptop.tap("Entregar") == "Entregado. Tu nota es 5 de 5."
    phone.write(1, "no")
    assert "daría 80 %, y reemplazaría el 100 %" in phone.tap("Entregar")
    assert (phone.tap("Cancelar"), moodle.values[SCORE]) == ("", "100")
    phone.tap("Entregar")
    assert ("Entregado" in phone.tap("Entregar de todos modos"), moodle.values[SCORE]) == (True, "80")


def test_a_slow_clock_does_not_lose_the_later_answer_and_the_one_replaced_can_be_brought_back(moodle, device):
    laptop, phone = device("laptop"), device("phone")
    phone.context.add_init_script("{ const now = Date.now; Date.now = () => now() - 3_600_000; }")
    for own in (laptop.open(), phone.open()):
        own.comes_back()
    laptop.write(1, "no")
    laptop.waits_for("La plataforma tiene")
    laptop.page.wait_for_timeout(1500)  # the server's date is in whole seconds
    phone.write(1, right(1))
    for own in (phone, laptop):
        own.comes_back()
    assert (held(moodle), laptop.answers()[0]) == ({right(1)}, right(1))
    assert "más recientes: 1" in laptop.frame.inner_text("#notice")
    control(laptop.frame, "Recuperar lo que había").tap()
    assert laptop.answers()[0] == "no"


@pytest.mark.parametrize("outage", ["down", "losing_commits"])
def test_handed_in_is_said_only_when_moodle_has_it(moodle, device, outage):
    laptop = device("laptop").open()
    getattr(moodle, outage).add("laptop")
    laptop.write(1, right(1))
    assert ("No se ha podido enviar" in laptop.tap("Entregar"), moodle.values[SCORE]) == (True, "")
    getattr(moodle, outage).clear()
    assert laptop.tap("Entregar") == "Entregado. Tu nota es 1 de 5."
    assert (moodle.values[SCORE], moodle.values[STATUS], held(moodle)) == ("20", "completed", {right(1)})


def test_an_answer_too_long_for_moodle_outlasts_an_older_draft_and_a_new_revision(moodle, device):
    laptop, phone = device("laptop").open(), device("phone").open()
    phone.write(1, "no")
    phone.waits_for("La plataforma tiene")
    laptop.write(1, long := f"% {random.Random(1).randbytes(4000).hex()}\n{right(1)}")
    laptop.waits_for("solo se guardan en este navegador: 1")
    assert "No consta" in laptop.tap("Borrar mis respuestas de este navegador")
    phone.write(2, right(2))
    assert "donde la escribiste: 1" in phone.tap("Entregar")
    phone.comes_back()
    moodle.revision += 1
    assert laptop.open().answers()[:2] == [long, right(2)]


def test_the_licences_leave_the_attempt_open_and_a_shared_computer_is_cleared(moodle, device):
    library = device("library").open()
    control(library.frame, "Menú").tap()
    with library.context.expect_page():
        library.frame.get_by_text("Licencias").tap()
    control(library.frame, "Cerrar", "#menu").tap()
    library.write(1, right(1))
    assert "seguirán en la plataforma" in library.tap("Borrar mis respuestas de este navegador")
    control(library.frame, "Sí, borrarlas").tap()
    library.frame.get_by_text("Ya no queda nada tuyo").wait_for()
    library.comes_back()
    kept = library.page.evaluate("() => JSON.stringify([{...localStorage}, {...sessionStorage}])")
    assert ("X/a}" in kept, held(moodle)) == (False, {right(1)})


def test_what_version_1_kept_in_moodle_and_in_the_browser_opens_whole(moodle, device):
    sent = of_version_1(EXAM, ["old", "sent", "", "", ""])
    moodle.values[DATA] = of_version_1(EXAM, ["from the phone", "sent", "", "", right(5)])
    own = {"p(X) = p(a)": "old", "p(X) = p(b)": "never sent", "p(X) = p(c)": right(3)}
    stored = {"answers.json": json.dumps({"version": 1, "answers": own}), "sent.txt": sent}
    laptop, moodle.revision = device("laptop"), 2
    laptop.page.goto(f"{moodle.address}/pluginfile.php/5/mod_scorm/content/1/stamp.txt")
    for name, text in stored.items():
        key = f"aur:/pluginfile.php/5/mod_scorm/content/1/ana/{name}"
        laptop.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, text])
    expected = ["from the phone", "never sent", right(3), "", right(5)]
    assert laptop.open().answers() == expected
    laptop.waits_for("La plataforma tiene")
    assert held(moodle) == set(expected) - {""}
