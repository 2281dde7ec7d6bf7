import re
import subprocess

import pytest

import aur as library
from tests.formats.exam_trees import TREES
from tests.formats.samples import AWKWARD, CLASH, EVERY_OUTCOME, OPERATIONS, SUCCESS, bound_to

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]

pytestmark = pytest.mark.xdist_group("html")  # one worker starts Chromium


@pytest.fixture(scope="module")
def browser(sync_playwright, tool):
    path = tool("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(aur, browser, tmp_path):
    """Open the page for some statements. It must raise no error and ask for nothing else."""
    pages, faults, file = [], [], tmp_path / "a.html"

    def open_page(text, *options, **context):
        file.write_text(aur(text, "--format", "html", *options).out, encoding="utf-8")
        pages.append(page := browser.new_page(**context))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(file.as_uri()) or faults.append(request.url))
        page.goto(file.as_uri())
        return page

    yield open_page
    for page in pages:
        page.close()
    assert faults == []


def shown(page):
    return page.inner_text("main")


def test_stepping_by_button_and_key(visit):
    page = visit(SUCCESS)
    assert "E0 = p(f(X), a)" in shown(page) and "Iteración 1" not in shown(page)
    page.click("#next")
    assert "Paso 1" in shown(page) and "Paso 2" not in shown(page)
    page.keyboard.press("ArrowRight")
    assert "Paso 2" in shown(page) and page.inner_text("#place") == "3 / 13"
    page.keyboard.press("ArrowLeft")
    for _ in range(2):
        page.click("#back", force=True)
    assert page.inner_text("#place") == "1 / 13"
    page.keyboard.press("End")
    page.keyboard.press("ArrowRight")
    assert "Unifican" in shown(page) and page.inner_text("#place") == "13 / 13"


def test_several_problems_in_one_file(visit):
    page = visit(f"{SUCCESS} {CLASH}")
    page.keyboard.press("End")
    page.keyboard.press("ArrowRight")
    assert shown(page).startswith(CLASH[:-1]) and "Nota" not in shown(page)
    page.keyboard.press("ArrowLeft")
    assert "Unifican" in shown(page)
    page.select_option("#go", index=1)
    assert shown(page).startswith(CLASH[:-1])
    page.click("#all")
    assert all(words in shown(page) for words in ("Unifican", "No unifican", "Nota"))


def test_the_disagreement_is_framed_in_the_trees(visit):
    trees = visit(SUCCESS).locator(".trees").first
    assert trees.locator("svg rect").count() == 2
    assert trees.locator("svg g text").all_text_contents() == ["f", "X", "Z"]


def test_without_javascript_the_whole_trace_shows(visit):
    page = visit(f"{SUCCESS} {CLASH}", java_script_enabled=False)
    assert "Unifican" in shown(page) and "No unifican" in shown(page) and not page.is_visible("nav")


def test_user_text_stays_text(visit):
    terms = [*AWKWARD, "Él", "α", "'a  b'"]
    page = visit(" ".join(map(bound_to, terms)))
    page.click("#all")
    text = shown(page)
    assert [term for term in terms if f"σ = {{V/f({term})}}" not in text] == []
    assert page.locator("script").count() == 1 and "'<script>'" in page.locator("svg text").all_text_contents()


def test_nothing_is_wider_than_a_phone(visit):
    wide = f"f({', '.join(['abcdefghijklmno'] * 9)}, {'a' * 300}) = X."
    page = visit(EVERY_OUTCOME + OPERATIONS + wide, viewport={"width": 340, "height": 640})
    page.click("#all")
    assert page.evaluate("document.documentElement.scrollWidth") == 340


def test_on_a_phone_a_figure_scrolls_and_its_words_stay_legible_inside_their_boxes(visit):
    page = visit(TREES["family"] + TREES["long"], viewport={"width": 340, "height": 640})
    page.click("#all")
    assert page.evaluate("document.documentElement.scrollWidth") == 340
    size = "text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a"
    assert page.locator(".search text").evaluate_all(f"texts => Math.min(...texts.map({size}))") > 10.5
    spill = "node => node.getBBox().width - node.querySelector('path').getBBox().width"
    assert page.locator("[data-node]").evaluate_all(f"nodes => Math.max(...nodes.map({spill}))") < 0.01


def test_the_current_step_is_in_sight_above_the_buttons(visit):
    page = visit(SUCCESS, viewport={"width": 360, "height": 640})
    for _ in range(12):
        page.keyboard.press("ArrowRight")
        step = page.locator(".now").bounding_box()
        assert step["y"] >= 0 and step["y"] + step["height"] <= page.locator("nav").bounding_box()["y"]


def test_a_worksheet_keeps_its_solutions_out_of_sight(visit):
    page = visit(f"{SUCCESS} {CLASH}", "--worksheet")
    assert "E0" not in shown(page)
    for _ in range(2):
        page.click("a[href='#s2']")
        page.wait_for_selector("#s2")
        assert shown(page).startswith(f"2. {CLASH[:-1]}")
        page.select_option("#go", index=0)
    plain = visit(SUCCESS, "--worksheet", java_script_enabled=False)
    assert plain.locator("#s1").bounding_box()["y"] > plain.viewport_size["height"]


def test_print_shows_everything_with_the_solutions_on_later_pages(visit, tool, tmp_path):
    visit(f"{SUCCESS} {CLASH}", "--worksheet").pdf(path=tmp_path / "a.pdf")
    first, rest = subprocess.check_output([tool("pdftotext"), tmp_path / "a.pdf", "-"]).decode().split("\f", 1)
    assert CLASH[:-1] in first and "Soluci" not in first and "solución" not in first
    assert rest.startswith("Soluciones") and rest.count("Iteración") == 5 and "Siguiente" not in rest


def test_a_page_with_no_statements(visit):
    assert not visit("").is_visible("nav")


def test_the_notebook_fragment_has_no_script_and_keeps_its_styles_to_itself():
    html = library.unify("p(X, '<script>')", "p(a, Y)")._repr_html_()
    assert "<script" not in html and "&lt;script&gt;" in html and "Unifican" in html
    css = re.sub(r"/\*.*?\*/", "", re.search("<style>(.*)</style>", html, re.DOTALL)[1])
    selectors = [selector for rule in re.findall(r"([^{}]+)\{", css) for selector in rule.split(",")]
    assert selectors and all(selector.split()[0] == ".aur" for selector in selectors)
