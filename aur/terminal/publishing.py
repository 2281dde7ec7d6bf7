"""--site, --web and --scorm: building the browser version, to publish it, serve it here or upload it to a platform."""

from __future__ import annotations

import os
import tempfile
import webbrowser
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from aur.base.errors import InputError
from aur.classroom import fairness, paper
from aur.classroom.sheet import Exam, written
from aur.terminal import files
from aur.terminal.desk import Desk
from aur.terminal.options import Job
from aur.terminal.outputs import OutputFolder
from aur.terminal.republishing import confirm_sheets, confirm_versions, warn_of_no_seed
from aur.terminal.teaching.sheets import draws, exams_of, read_sheets
from aur.terminal.teaching.teacher import Teacher
from aur.web import runtime, scorm, site

PORT = 8314
"""A browser keeps progress by address, so the port changes only if this one is taken."""
_TYPES = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm"}
"""Windows may have other types on record for these."""


def publish(options: dict[str, Any], jobs: Sequence[Job], desk: Desk) -> None:
    teacher = Teacher(options, desk)
    if "scorm" in options:
        _pack(teacher, jobs[0], options["scorm"])
        return
    read = {name: read_sheets(teacher, [job])[0] for name, job in _by_name(jobs).items()}
    sheets = {name: exams_of(teacher, [sheet])[0] for name, sheet in read.items()}
    folder = Path(options.get("site") or files.data_file("site"))
    if "site" in options:
        for name, sheet in read.items():
            warn_of_no_seed(teacher, name, sheet)
        confirm_sheets(teacher, site.published_sheets(folder), sheets)
    with _building(teacher, folder):
        new, outputs = _site(teacher, sheets), OutputFolder(folder)
        outputs.check(new.names, desk.inputs, partial(site.was_built, folder))
        with outputs.writing(new.names):
            is_quick = new.build(folder)
    if not is_quick:
        teacher.warn(teacher.voice.text("web.slow_start"))
    if "web" not in options:
        teacher.tell(teacher.voice.text("web.built", name=folder))
        return
    with server(folder) as running, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{running.server_port}/"
        teacher.tell(teacher.voice.text("web.serving", address=address))
        webbrowser.open(address)
        running.serve_forever()


def _by_name(jobs: Sequence[Job]) -> dict[str, Job]:
    """Each under its file's name, with as many of its folders as tell it from the others."""
    paths = {Path(os.path.abspath(job.text)): job for job in jobs}

    def name(path: Path) -> str:
        for length in range(1, len(path.parts)):
            if all(other == path or other.parts[-length:] != path.parts[-length:] for other in paths):
                return "/".join(path.parts[-length:])
        return path.as_posix()

    return {name(path): job for path, job in paths.items()}


def _pack(teacher: Teacher, job: Job, path: str) -> None:
    voice, (sheet,) = teacher.voice, read_sheets(teacher, [job])
    if os.path.lexists(path) and not scorm.is_a_package(path):
        raise InputError("web.not_a_package", name=path)
    (plain,) = exams_of(teacher, [sheet])
    count = teacher.options.get("versions", scorm.VERSIONS)
    exams = exams_of(teacher, [sheet], count) if draws(sheet) else [plain]
    versions = [written(exam.sheet._replace(is_homework=True)) for exam in exams]
    name = Path(job.text).name
    warn_of_no_seed(teacher, name, sheet)
    confirm_versions(teacher, name, site.versions_in(scorm.file_in(path, site.CONFIG)), exams)
    with tempfile.TemporaryDirectory() as scratch, _building(teacher, Path(path)):
        new = _site(teacher, {name: plain}, versions)
        is_quick = new.build(Path(scratch))
        with files.replacing(path) as stream:
            stream.buffer.write(scorm.package(Path(scratch), new.names, paper.name(plain, voice)))
    if not is_quick:
        teacher.warn(voice.text("web.slow_start"))
    if not draws(sheet):
        teacher.warn(voice.text("classroom.all_alike"))
    if warning := fairness.warning(exams, voice):
        teacher.warn(warning)
    teacher.tell(voice.text("web.packed", name=path, count=len(versions)))
    teacher.tell(voice.text("web.maximum_grade"))


@contextmanager
def _building(teacher: Teacher, target: Path) -> Iterator[None]:
    try:
        with teacher.desk.console.waiting.during(teacher.voice.text("web.building")):
            yield
    except OSError as error:
        raise InputError("unwritable", name=error.filename or target, detail=error.strerror) from None


def _site(teacher: Teacher, sheets: Mapping[str, Exam], versions: Sequence[str] = ()) -> site.Site:
    options, texts = teacher.options, tuple((name, written(exam.sheet)) for name, exam in sheets.items())
    settings = teacher.state.settings._replace(trees=True, sheets=texts, confirmed="variables" in options)
    given = options.get("pyodide")
    pyodide = runtime.checked(Path(given)) if given else runtime.fetched(Path(files.data_file("")))
    return site.Site(pyodide, settings, bool(options.get("lang")), versions)


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = _TYPES

    def log_message(self, format: str, *args: object) -> None:
        """A student has no use for a log."""


def server(folder: Path, port: int = PORT) -> ThreadingHTTPServer:
    handler = partial(_Handler, directory=str(folder))
    try:
        return ThreadingHTTPServer(("127.0.0.1", port), handler)
    except OSError:
        return ThreadingHTTPServer(("127.0.0.1", 0), handler)
