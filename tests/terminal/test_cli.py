import os
import subprocess
import sys

import pytest

import aur as package
from aur.terminal.options import _OPTIONS

SHEET = "% Ñandú\np(Él, año) = p(é, Y)\nX = a.\n"
ANSWERS = [{"Él": "é", "Y": "año"}, {"X": "a"}]


def process(*arguments, **options):
    return subprocess.run([sys.executable, "-m", "aur", *arguments], capture_output=True, check=False, **options)


def test_the_json_of_a_pair(answers):
    assert answers("q(Y) = q(b).") == [
        {
            "input": "q(Y) = q(b)",
            "algorithm": "robinson",
            "status": "unifiable",
            "mgu": {"Y": "b"},
            "instance": "q(b)",
            "notes": [],
            "steps": [
                {"k": 0, "E": "q(Y)", "F": "q(b)", "D": ["Y", "b"], "binding": {"Y": "b"}},
                {"k": 1, "E": "q(b)", "F": "q(b)", "D": None, "binding": None},
            ],
        }
    ]


def test_exit_statuses(aur):
    assert aur("a = b.").status == 0
    assert aur("a = . a = a.").status == 1
    assert aur("", "missing.aur", "-e", "a = a").status == 1


@pytest.mark.parametrize(
    "arguments",
    [["--nope"], ["-e"], ["--algorithm", "x"], ["--seed", "x"], ["--limit=0"], ["--worksheet", "--format=json"]],
)
def test_a_wrong_option(aur, arguments):
    result = aur("a = a.", *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)


def test_help_and_version(aur):
    assert "Opciones" in aur("", "--ayuda").out
    assert "Options" in aur("", "--help", "--lang=en").out
    assert "unknown" in aur("", "--nope", "--lang", "en").err
    assert aur("", "--version").out == f"aur {package.__version__}\n"


def test_statements_and_files_run_in_the_order_given(answers, tmp_path):
    (tmp_path / "one.aur").write_text("b = b. algoritmo(conjuntos).")
    found = answers("c = c", "-e", "algoritmo(reglas)", "-e", "-a = -a", tmp_path / "one.aur", "-", "--breve")
    assert [(a["input"], a["algorithm"]) for a in found] == [
        ("-a = -a", "rules"),
        ("b = b", "rules"),
        ("c = c", "rules"),
    ]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_files_as_people_save_them(answers, tmp_path, encoding, newline):
    data = SHEET.replace("\n", newline).encode(encoding)
    (tmp_path / "sheet.aur").write_bytes(data)
    assert [answer["mgu"] for answer in answers("", tmp_path / "sheet.aur")] == ANSWERS
    assert [answer["mgu"] for answer in answers(data)] == ANSWERS


@pytest.mark.parametrize("data", [b"", b"\xef\xbb\xbf", b"\n\n% nothing\n"])
def test_an_empty_file(aur, data):
    assert aur(data) == (0, "", "")


@pytest.mark.parametrize(
    ("name", "words"),
    [("no.aur", "no existe"), (".", "carpeta"), ("a.pdf", "PDF"), ("a.docx", "texto"), ("p(X) = p(a)", "aur -e")],
)
def test_what_is_not_a_text_file_gets_one_line(aur, tmp_path, monkeypatch, name, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.5\n1 0 obj\n")
    (tmp_path / "a.docx").write_bytes(b"PK\x03\x04\x14\x00")
    result = aur("", name)
    assert (result.status, result.out, result.err.count("\n")) == (1, "", 1)
    assert words in result.err


@pytest.mark.parametrize("form", ["text", "json", "markdown", "latex", "html"])
def test_control_characters_never_come_out_raw(aur, form):
    result = aur("X = '\x1b[2J\x9b\u202e'. \x1b]0;t\x07. cargar('\\e[1m'). ayuda('\\e').", "--format", form)
    assert not set("\x1b\x9b\x07\u202e") & set(result.out + result.err)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_narrow_stream_gets_ascii_spellings(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding, "PYTHONUTF8": "1"}
    done = process("--symbols", "-e", "aplicar({X/α}, p(X) ∨ q).", env=environment)
    assert done.returncode == 0
    assert b"E Sigma = p(alpha) ; q" in done.stdout
    assert b"\\u03b1" in process("--format", "json", "-e", "X = α.", env=environment).stdout


def test_a_pipe_gets_plain_text_without_loading_the_terminal_libraries():
    code = "import sys, aur.terminal.cli as cli; cli.main([])\n"
    code += "print([m for m in ('rich', 'prompt_toolkit') if m in sys.modules])"
    done = subprocess.run([sys.executable, "-c", code], input=b"X = [a|T].", capture_output=True, check=True)
    assert done.stdout.startswith(b"E0 = X")
    assert done.stdout.split()[-1] == b"[]"
    assert b"\x1b" not in done.stdout


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "many.aur").write_text("p(X, Y) = p(a, b).\n" * 5_000)
    command = [sys.executable, "-m", "aur", tmp_path / "many.aur"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.readline()
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


def test_a_piped_statement_is_answered_before_the_next_arrives():
    command = [sys.executable, "-m", "aur", "--format", "json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        child.stdin.write(b"X = a.\n")
        child.stdin.flush()
        assert b'"mgu": {"X": "a"}' in child.stdout.readline()


@pytest.mark.parametrize(
    ("short", "whole"),
    [("--w", "--worksheet"), ("--si", "--simbolos"), ("--versio", "--version"), ("--id=en", "--idioma=en")],
)
def test_an_abbreviation_outlasts_later_options(aur, short, whole):
    assert aur("p(X) = p(a).", short) == aur("p(X) = p(a).", whole) != aur("p(X) = p(a).")


@pytest.mark.parametrize("lang", ["es", "en"])
@pytest.mark.parametrize("name", [name for option, others in _OPTIONS.items() for name in (option, *others)])
def test_every_option_refuses_a_wrong_value(aur, tmp_path, monkeypatch, name, lang):
    """For an option that takes a path, that is one below a file. Any value is wrong for one that takes none."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sheet.aur").write_text("X = a.\n")
    needed = ["--site", "site"] if name == "pyodide=" else []
    result = aur("", "--lang", lang, "sheet.aur", *needed, f"--{name.rstrip('=')}=sheet.aur/(pdf")
    assert result.status in (1, 2) and result.err.strip()
    assert {path.name for path in tmp_path.iterdir()} <= {"sheet.aur", "home"}
