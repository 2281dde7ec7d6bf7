"""What a student does in the page, through Playwright."""

from tests.web.tapper import taps_for

FIGURE = "p(f(X), a) = p(Z, X)"
PHONE, DESKTOP = {"width": 360, "height": 700}, {"width": 1366, "height": 800}
HOMEWORK = """%! titulo Tarea 1
%! tarea
%! texto Para el viernes.
%! pregunta 2 puntos
p(X, f(Y)) = p(a, f(X)).
%! pregunta 1 punto
componer({X/f(Y)}, {Y/a}).
%! pregunta 3 puntos
refutar(¬p(X) ∨ q(X), p(a), ¬q(a)).
"""
_UNTIL_IDLE = """async () => {
  const { engine } = await import("./app.js");
  do await new Promise((done) => setTimeout(done, 20)); while (engine.isWorking);
}"""


def idle(page):
    page.evaluate(_UNTIL_IDLE)


def control(page, name, where="body"):
    return page.locator(where).get_by_role("button", name=name, exact=True).first


def tap(page, name, where="body"):
    """Tap a button, and wait for what comes of it."""
    control(page, name, where).tap()
    idle(page)


def enter(page, text):
    if page.locator("#text").is_hidden():
        control(page, "Resolver", "nav").click()
    page.fill("#text", text)
    page.press("#text", "Enter")


def sees(page, text, where="#log"):
    page.locator(where).get_by_text(text).last.wait_for()


def stored(page):
    return page.evaluate("() => ({...localStorage})")


def fits(page):
    """Whether nothing makes the page, or a part of it that scrolls, wider than the window."""
    return page.evaluate(
        "() => [document.body, ...document.querySelectorAll('.scrolls')].every((e) => e.scrollWidth <= e.clientWidth)"
    )


def tap_answer(page, keypad, answer, where="#turn"):
    """Tap the keys that write an answer, without sending it."""
    keys, text = taps_for(keypad, answer)
    for key in keys:
        if "group" in key and "html" in keypad["groups"][key["group"]]:
            page.locator(".tap").nth(key["group"]).locator("button").nth(key["place"]).tap()
        else:
            page.locator(f"{where} :is(.names, .picks)").get_by_role(
                "button", name=key["label"], exact=True
            ).first.tap()
    return text
