import pytest

from tests.benchmarks.run import long_list
from tests.screen import Screen


@pytest.fixture
def screen():
    with Screen() as opened:
        opened.prompt()
        yield opened


def test_banner_trace_reminder_and_leaving(screen):
    assert screen.text.startswith("ALGORITMO DE UNIFICACION PASO A PASO")
    text = screen.enter("p([a|T], b) = p([a], b)", "-----> Unifican")
    assert text.count("ayuda.          -> Esta ayuda") == 2
    marked = [screen.cell("    E0 = p([a|T], b)", offset).underscore for offset in (12, 14)]
    assert marked == [False, True]
    assert screen.cell("aur> p([a|T]", 10).fg == "008787"
    screen.send("fin\r")
    assert screen.exit_status() == 0


def test_no_color():
    with Screen("-e", "X = a", NO_COLOR="1") as screen:
        screen.until("Unifican")
        assert "\x1b" not in screen.raw


def test_an_error_points_at_its_place_and_the_tutor_goes_on(screen):
    assert "    f(a b) = X\n        ^" in screen.enter("f(a b) = X", "se esperaba")
    screen.send("half typed\x03")
    screen.until("half typed\naur>")
    screen.enter("X = a", "Unifican")
    screen.send("\x04")
    assert screen.exit_status() == 0


def test_an_open_statement_goes_on_and_an_empty_line_gives_it_up(screen):
    screen.send("f(X,\r")
    screen.until("...>")
    screen.enter("b) = f(a, Y)", "Sigma = {X/a, Y/b}")
    screen.enter("g(\r", "falta el «)»")


def test_pasting_several_statements(screen):
    text = screen.enter("\x1b[200~detalle(no).\nX = a\nY = b. Z = c.\n\x1b[201~", "{Z/c}")
    assert text.count("-----> Unifican") == 3


def test_completion(screen):
    screen.send("algor\t")
    screen.until("aur> algoritmo")
    screen.send("(reg\t")
    screen.until("aur> algoritmo(reglas")
    screen.enter(").", "algoritmo: reglas")


def test_history_outlasts_the_run(screen):
    screen.enter("remembered = X", "Unifican")
    with Screen() as later:
        later.prompt()
        later.send("\x1b[A")
        later.until("aur> remembered = X")


def test_a_home_that_cannot_be_written_is_mentioned_once(tmp_path):
    (tmp_path / "file").touch()
    with Screen(AUR_HOME=str(tmp_path / "file" / "home")) as screen:
        screen.prompt()
        screen.enter("detalle(no).", "detalle: no")
        assert screen.enter("X = a", "Unifican").count("no se puede escribir") == 1


def test_pausing_next_back_end_and_quit(screen):
    screen.enter("pasos.", "pasos: s")
    screen.send("f(X) = f(a).\r")
    assert "Paso 1" not in screen.until("[Intro] siguiente")
    for keys, shown, hidden in (("\r", "Paso 1", "Paso 2"), (" ", "Paso 2", "Paso 3"), ("a", "Paso 1", "Paso 2")):
        screen.send(keys)
        screen.until(lambda text, shown=shown, hidden=hidden: shown in text and hidden not in text and "[q]" in text)
    screen.send("f")
    screen.until("Unifican")
    screen.prompt()
    screen.send("g(Y) = g(b).\r")
    screen.until("[q] salir")
    screen.send("q")
    assert "{Y/b}" not in screen.prompt()


def test_picking_a_move_and_exporting_that_run(tmp_path):
    (tmp_path / "run.txt").write_text("old")
    with Screen(cwd=tmp_path) as screen:
        screen.prompt()
        screen.enter("pasos.", "pasos: s")
        screen.send("X = Y, Y = X.\r")
        screen.until("[1-2] elegir")
        screen.send("2")
        screen.until(lambda text: "Se aplica {Y/X}" in text and "[q]" in text)
        screen.enter("f", "Sigma = {Y/X}")
        screen.send("exportar('run.txt').\r")
        screen.until("¿Reemplazarlo?")
        assert (tmp_path / "run.txt").read_text() == "old"
        screen.enter("s", "Escrito run.txt")
    assert "Sigma = {Y/X}" in (tmp_path / "run.txt").read_text("utf-8")


def test_long_work_shows_progress_and_ctrl_c_returns_to_the_prompt(tmp_path):
    (tmp_path / "big.aur").write_text(long_list(250_000))
    with Screen(cwd=tmp_path) as screen:
        screen.prompt()
        screen.send("cargar(big).\r")
        screen.until("Trabajando")
        screen.send("\x03")
        screen.until("Interrumpido")
        screen.prompt()
        screen.enter("X = a", "Unifican")


def test_a_plain_terminal_gets_a_plain_prompt():
    with Screen(TERM="dumb") as screen:
        screen.prompt()
        screen.send("f(X) =\r")
        screen.until("...>")
        screen.enter("f(a)", "Sigma = {X/a}")


def test_lower_case_variables_are_asked_about_once_and_can_be_kept(screen):
    screen.send("P(x, f(y)) = P(a, f(z))\r")
    screen.until("como x, y, z? (S/n)")
    screen.enter("s", "Sigma = {x/a, y/z}")
    assert screen.enter("u = b", "Sigma = {u/b}").count("(S/n)") <= 1
    screen.enter("ajustes(guardar).", "Guardados")
    with Screen() as later:
        later.prompt()
        later.enter("f(v) = f(c)", "Sigma = {v/c}")
    with Screen("--variables", "prolog") as overridden:
        overridden.prompt()
        overridden.enter("f(v) = f(c)", "No unifican")
    with Screen("-e", "f(v) = f(c)") as script:
        script.until("No unifican")


def test_a_no_is_remembered_too(screen):
    screen.send("f(x) = f(a)\r")
    screen.until("(S/n)")
    screen.enter("n", "No unifican")
    assert "nota" not in screen.enter("g(y, Z) = g(b, c)", "constantes y y b")


def test_searching_and_walking_the_history(screen):
    screen.enter("detalle(no).", "detalle: no")
    screen.enter("first = X", "{X/first}")
    screen.enter("second = X", "{X/second}")
    screen.send("\x1b[A\x1b[A")
    screen.until(lambda text: text.endswith("aur> first = X"))
    screen.send("\x1b[B")
    screen.until(lambda text: text.endswith("aur> second = X"))
    screen.send("\x03")
    screen.prompt()  # keys that come before it are searched for in a history that is not loaded yet
    screen.send("\x12fir")
    screen.until(lambda text: text.count("first = X") == 2)
    screen.send("\r\r")
    screen.until(lambda text: text.count("{X/first}") == 2)
    screen.prompt()
    screen.send("fin.\r")
    assert screen.exit_status() == 0


@pytest.mark.parametrize(("forwards", "back", "end"), [("\x1b[C", "\x1b[D", "e"), (" ", "b", "f")])
def test_the_other_keys_of_a_paused_trace(screen, forwards, back, end):
    screen.send("pasos. f(X) = f(a).\r")
    screen.until("[q] salir")
    screen.send(forwards)
    screen.until(lambda text: "Paso 1" in text and "[q]" in text)
    screen.send(back)
    screen.until(lambda text: "Paso 1" not in text and "[q]" in text)
    screen.send(end)
    screen.until("Unifican")


def test_tab_completes_numbers_and_files(tmp_path):
    (tmp_path / "hoja7.aur").write_text("X = siete.")
    with Screen(cwd=tmp_path) as screen:
        screen.prompt()
        screen.send("cargar('hoj\t")
        screen.until("cargar('hoja7.aur")
        screen.enter("').", "{X/siete}")
        screen.send("ejercicio(1\t")
        screen.until("ejercicio(1.6")


def test_a_narrow_screen_keeps_tables_and_the_bar_whole():
    with Screen(columns=50) as screen:
        screen.prompt()
        rows = screen.enter("ayuda(ordenes).", "ayuda(componer)").splitlines()
        start = next(number for number, row in enumerate(rows) if row.startswith("Operaciones"))
        assert rows[start + 1].index(rows[start + 1].strip()) == rows[start].index("variables_de")
        screen.send("\x1b[200~practica(p(Alfa, Beta, Gamma) = p(a, b, f(Gamma))).\nsolucion\n\x1b[201~\r")
        screen.until("Solución mostrada")
        screen.prompt()
        assert "Resultado" in next(
            row for row in screen.enter("progreso.", "Ahora toca").splitlines() if "Pistas" in row[-7:]
        )
        screen.send("pasos. X = Y, Y = X.\r")
        assert screen.until("q sale").splitlines()[-1].startswith("1-2, Intro")


def test_a_program_is_typed_clause_by_clause(screen):
    screen.send("programa.\r")
    screen.until("  1>")
    screen.send("p(a).\r")
    screen.until("  2>")
    screen.enter("?- p(X).", "éxito {X/a}")


def test_a_pasted_argument_is_one_statement(screen):
    text = screen.enter("\x1b[200~1. p(a).\n2. ∀X (p(X) → q(X)).\nPor tanto, q(a).\n\x1b[201~", "-----> Válido")
    assert "P2." in text and "Prolog" not in text
