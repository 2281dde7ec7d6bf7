"""--site and --web: building the browser version, and serving it on this computer."""

from __future__ import annotations

import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from aur.base.errors import InputError
from aur.classroom.sheet import written
from aur.events import Note
from aur.terminal import files
from aur.terminal.desk import Desk
from aur.terminal.options import Job
from aur.terminal.outputs import OutputFolder
from aur.terminal.teaching import Teacher
from aur.web import runtime, site

PORT = 8314
"""A browser keeps progress by address, so the port changes only if this one is taken."""
_TYPES = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm"}
"""Windows may have other types on record for these."""


def publish(options: dict[str, Any], jobs: Sequence[Job], desk: Desk) -> None:
    state, teacher = desk.session.state, Teacher(options, desk)
    sheets = tuple((Path(job.text).name, written(teacher.exams([job])[0].sheet)) for job in jobs)
    settings = state.settings._replace(trees=True, sheets=sheets, confirmed="variables" in options)
    folder, voice = Path(options.get("site") or files.data_file("site")), state.voice
    try:
        with desk.console.waiting.during(voice.text("web.building")):
            given = options.get("pyodide")
            pyodide = runtime.checked(Path(given)) if given else runtime.fetched(Path(files.data_file("")))
            new, outputs = site.Site(pyodide, settings, bool(options.get("lang"))), OutputFolder(folder)
            outputs.check(new.names, desk.inputs, partial(site.was_built, folder))
            with outputs.writing(new.names):
                is_quick = new.build(folder)
    except OSError as error:
        raise InputError("unwritable", name=error.filename or folder, detail=error.strerror) from None
    if not is_quick:
        desk.take(state.note(voice.text("web.slow_start")))
    if "web" not in options:
        desk.take(Note(voice.text("web.built", name=folder)))
        return
    with server(folder) as running, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{running.server_port}/"
        desk.take(Note(voice.text("web.serving", address=address)))
        webbrowser.open(address)
        running.serve_forever()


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
