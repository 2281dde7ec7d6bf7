import pytest

from aur.web import depth, runtime
from aur.web.site import published_sheets


@pytest.fixture
def pyodide(tmp_path, monkeypatch):
    """A copy in name only, on a computer without node."""
    monkeypatch.setattr(runtime, "program", lambda name: None)
    (folder := tmp_path / "copy").mkdir()
    for name in runtime.FILES:
        (folder / name).write_text(name)
    return folder


def test_a_site_carries_its_settings_and_licences_and_is_built_once(aur, pyodide, tmp_path):
    arguments = ("--site", site := tmp_path / "site", "--pyodide", pyodide, "--notation", "t/X")
    assert "sin node" in aur("", *arguments).err
    assert '"notation": "t/X"' in (site / "config.js").read_text()
    assert all(len((site / f"licences/{name}.txt").read_text()) > 500 for name in ("pyodide", "python", "lark", "rich"))
    written = (site / "aur.zip").stat().st_mtime_ns
    assert (aur("", *arguments).status, (site / "aur.zip").stat().st_mtime_ns) == (0, written)


def test_what_keeps_a_site_from_being_built_is_named(aur, pyodide, tmp_path):
    assert "[web]" in aur("", "--site", tmp_path / "a").err
    assert "falta pyodide.mjs" in aur("", "--site", tmp_path / "a", "--pyodide", tmp_path).err
    (tmp_path / "index.html").write_text("mine")
    assert aur("", "--site", tmp_path, "--pyodide", pyodide).status == 1
    assert (tmp_path / "index.html").read_text() == "mine"


@pytest.mark.parametrize(
    "text", ["f(" * 1500, str([1] * 1500), "a+" * 1500, "¬" * 1500, "`" + "a" * 1500 + "`"], ids=range(5)
)
def test_the_guard_on_depth(text):
    assert not depth.is_safe(text)
    assert depth.is_safe(text[:200]) and depth.is_safe("p(f(X), [a, b]) = Y.\n" * 2000)


@pytest.mark.parametrize(
    "name", ["main.js", "pyodide/pyodide.asm.wasm", "licences/lark.txt", "offline.js", "stamp.txt"]
)
def test_a_rebuild_restores_a_missing_file(aur, pyodide, tmp_path, name):
    arguments = ("--site", site := tmp_path / "site", "--pyodide", pyodide)
    aur("", *arguments)
    whole = (site / name).read_bytes()
    (site / name).unlink()
    assert (aur("", *arguments).status, (site / name).read_bytes()) == (0, whole)


def test_a_site_sets_a_language_only_if_it_is_given_one(aur, pyodide, tmp_path):
    for options, expected in (((), "false"), (("--lang", "es"), "true")):
        aur("", "--site", tmp_path / "site", "--pyodide", pyodide, *options)
        assert f'"has_language": {expected}' in (tmp_path / "site/config.js").read_text()


def test_two_sheets_with_one_file_name_are_both_published(aur, pyodide, tmp_path):
    for folder in ("one", "two"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "hoja.aur").write_text(f"%! titulo {folder}\nX = a.\n")
    aur("", "--site", tmp_path / "site", "--pyodide", pyodide, tmp_path / "one/hoja.aur", tmp_path / "two/hoja.aur")
    published = published_sheets(tmp_path / "site")
    assert {name: text.split("\n")[0] for name, text in published.items()} == {
        "one/hoja.aur": "%! titulo one",
        "two/hoja.aur": "%! titulo two",
    }


@pytest.mark.parametrize(
    ("target", "seed", "options", "is_stable"),
    [
        (("--site", "site"), "", (), False),
        (("--site", "site"), "semilla(3).\n", (), True),
        (("--scorm", "a.zip", "--versions", 6), "", (), False),
        (("--scorm", "a.zip", "--versions", 6), "", ("--seed", 3), True),
    ],
)
def test_a_new_draw_is_warned_of_before_it_can_happen_and_when_it_does(
    aur, pyodide, tmp_path, monkeypatch, target, seed, options, is_stable
):
    monkeypatch.chdir(tmp_path)
    said = []
    for added in ("", "X = a.\n"):
        (tmp_path / "hoja.aur").write_text(f"{seed}generar(3, medio, pares).\nX = b.\nX = c.\n{added}")
        said.append(aur("", *target, "--pyodide", pyodide, "hoja.aur", *options).err)
    assert ("sorteará otras" in said[0], "ya estaba publicada" in said[0]) == (not is_stable, False)
    assert ("ya estaba publicada" in said[1]) == (not is_stable)
