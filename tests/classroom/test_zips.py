"""Moodle's zip of submissions, and online text."""

import os
import subprocess
import sys
import zipfile

import pytest

from aur.syntax.answers.online_text import lines_in
from aur.terminal.teaching import stored
from tests.classroom.class_files import NUMBERED, RIGHT, scores, table, zipped

FILE, ONLINE = "Ana Gil_7_assignsubmission_file/", "Ana Gil_7_assignsubmission_onlinetext/onlinetext.html"


@pytest.mark.parametrize(
    ("html", "lines"),
    [
        ("<p>1.&nbsp;a &lt; b</p>\n<p>σ<sub>1</sub> = <b>{X/a}</b><br>x</p>", ["1. a < b", "σ1 = {X/a}", "x"]),
        (
            "<ol>\n<li>\n<p>a</p><p>b</p></li><li></li><li>c<ol><li>d</li></ol></ol>",
            ["1. a", "    b", "2.", "3. c", "    1. d"],
        ),
        ('<ol start="3"><li>a<li value="7">b</ol><ul><li>c</ul><ol type="a"><li>d</ol>', ["3. a", "7. b", "c", "a) d"]),
        ('<p>a <s>b <s>c</s></s><span style="text-decoration: line-through">d</span>e</p>', ["a e"]),
        ("<title>t</title><script>x()</script><pre>a\n  b</pre><![if x]>", ["a", "  b"]),
    ],
)
def test_online_text_is_read_as_it_was_seen(html, lines):
    assert lines_in(html) == lines


@pytest.mark.parametrize(
    ("files", "points", "status"),
    [
        ({FILE + "a.txt": NUMBERED, ONLINE: "<p>Va en el fichero.</p>"}, [1, 2, 4], 0),
        ({FILE + "a.txt": NUMBERED, ONLINE: f"<pre>{NUMBERED}</pre>"}, [1, 2, 4], 0),
        ({FILE + "a.txt": f"1. {RIGHT[0]}", FILE + "b.csv": "2. no", ONLINE: f"<p>3. {RIGHT[2]}</p>"}, [1, 2, 4], 0),
        ({FILE + "a.txt": NUMBERED, ONLINE: "<p>2. {Y/h(Y)}</p>"}, [1, None, 4], 1),
        ({FILE + "a.pdf": b"%PDF-1.4", ONLINE: "<p>1. no</p><p>2. no</p>"}, [None, 2, None], 1),
        ({FILE + "a.pdf": b"%PDF-1.4", ONLINE: "<p>Va en el fichero.</p>"}, [None] * 3, 1),
        ({FILE + "a.pdf": b"%PDF-1.4", ONLINE: "<p></p>"}, [None] * 3, 1),
        ({FILE + "a.zip": zipped({"a.txt": NUMBERED})}, [None] * 3, 1),
        ({ONLINE: '<ol><li><img src="a.png"></li><li>no</li></ol>'}, [None, 2, 0], 1),
        ({"Ana Gil_7_assignsubmission_file_a.txt": NUMBERED, "__MACOSX/._a": "x", ".DS_Store": "x"}, [1, 2, 4], 0),
    ],
    ids=range(10),
)
def test_a_participants_files_and_online_text_are_one_submission(marking, files, points, status):
    result = marking({"a.zip": zipped(files)})
    assert [(each["student"], each["id"], each["points"]) for each in result.answers] == [("Ana Gil", "7", points)]
    assert result.status == status, result.err


def test_namesakes_have_their_own_numbers_and_an_empty_text_has_no_score(marking):
    result = marking({"a.zip": zipped({FILE + "a.txt": NUMBERED, ONLINE.replace("7", "8"): "<p><br></p>"})})
    assert (scores(result), result.status) == ([("Ana Gil", 7), ("Ana Gil", None)], 0)


def test_the_worksheets_online_text_joins_the_zips_file(marking):
    header = ["Identifier", "Full name", "Email address", "Grade", "Online text", "Last modified (grade)"]
    worksheet = table(header, ["Participant 7", "Ana Gil", "ana@example.edu", "", "<p>2. no</p>", "-"])
    files = {"a.zip": zipped({FILE + "a.txt": f"1. {RIGHT[0]}"}), "w.csv": worksheet}
    (found,) = marking(files, "--mark", "w.csv", "--format", "json").answers
    assert (found["email"], found["score"]) == ("ana@example.edu", 3)


def test_a_table_in_a_zip_is_the_classs(marking):
    files = {"Control.csv": table(["Timestamp", "Name", "1", "2", "3"], ["1/2/26", "Ana", *RIGHT])}
    assert scores(marking({"a.zip": zipped(files)})) == [("Ana", 7)]


def test_nothing_in_a_zip_is_written_out(marking, tmp_path):
    result = marking({"a.zip": zipped({"../out.txt": NUMBERED, "/abs/Ñu.txt": NUMBERED, "big.txt": "1" * 300_000})})
    assert scores(result) == [("Ñu", 7), ("big", 0), ("out", 7)] and "200 kB" in result.err
    assert {"a.zip", "sheet.aur"} == set(os.listdir()) - {"home"} and not (tmp_path.parent / "out.txt").exists()


def test_a_name_in_utf8_that_does_not_say_so(marking):
    data = zipped({"XXu.txt": NUMBERED}).replace(b"XX", "Ñ".encode())
    assert scores(marking({"a.zip": data})) == [("Ñu", 7)]


def test_a_damaged_entry_costs_only_itself(marking):
    data = zipped({"a.txt": NUMBERED + "zzz", "b.txt": NUMBERED}, zipfile.ZIP_STORED).replace(b"zzz", b"yyy")
    result = marking({"a.zip": data})
    assert ([each["points"] for each in result.answers], "dañado" in result.err) == ([[None] * 3, [1, 2, 4]], True)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"not a zip", "dañado"),
        (zipped({"a.txt": NUMBERED}, zipfile.ZIP_BZIP2), "compresión"),
        (zipped({f"{n}.txt": "" for n in range(4)}), "más de 3 ficheros"),
        (zipped({"a.txt": " " * 600, "b.txt": " " * 600}), "descomprimido pasa de"),
    ],
    ids=range(4),
)
def test_a_zip_beyond_the_limits_is_refused(marking, monkeypatch, data, words):
    monkeypatch.setattr(stored, "MOST_ENTRIES", 3)
    monkeypatch.setattr(stored, "MOST_UNPACKED", 1000)
    result = marking({"a.zip": data})
    assert (scores(result), result.status, words in result.err) == ([], 1, True), result.err


def test_the_library_for_workbooks_is_loaded_only_for_one(marking):
    marking({"a.zip": zipped({"a.txt": NUMBERED})})
    code = (
        "import sys, aur.terminal.cli as c; c.main(['sheet.aur', '--mark', 'a.zip']); print('openpyxl' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stdout.split()[-1] == b"False"
