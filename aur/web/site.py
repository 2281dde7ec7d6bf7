"""The static site: the page, Pyodide, aur with the little that it needs, and their licences."""

from __future__ import annotations

import hashlib
import io
import json
import re
import shutil
import zipfile
from collections.abc import Iterator, Sequence
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

from aur.base import resources
from aur.base import settings as names
from aur.base.settings import Settings, spell
from aur.commands import preferences
from aur.formats import handout
from aur.messages import say
from aur.web import contents, runtime

_ASSETS = Path(__file__).parent / "assets"
_PAGE = ("index.html", "*.css", "icon.svg", "scripts/*.js")
_OF_RICH = ("__init__.py", "_extension.py", "cells.py", "_cell_widths.py", "_unicode_data")
_FOR_TEACHERS = (
    *("amendments", "attempts", "covers", "fairness", "feedback", "gradebook"),
    *("marking", "marks_table", "moodle_comments", "results", "unnumbered"),
)
_NOT_BUNDLED = (
    *("aur/terminal/", "aur/web/assets/", "aur/web/site.py", "aur/web/runtime.py", "aur/web/unused.txt"),
    *("aur/web/scorm.py", "aur/commands/versions.py", "aur/classroom/exports/"),
    *(f"aur/classroom/{name}.py" for name in _FOR_TEACHERS),
    *("aur/syntax/answers/online_text.py", "aur/syntax/answers/moments.py"),
    *("lark/tools/", "lark/__pyinstaller/"),
)
_CONTROLS = {
    "lang": names.LANGUAGES,
    "algorithm": names.ALGORITHMS,
    "variables": names.VARIABLES,
    "notation": names.NOTATIONS,
    "mode": names.MODES,
}
CONFIG = "config.js"
_STAMP, _WORKER, _BUILD = "stamp.txt", "offline.js", "build.js"
_FETCHED_TO_START = ("aur.zip", "pyodide/pyodide.asm.wasm", "pyodide/pyodide-lock.json", "pyodide/python_stdlib.zip")
"""What the worker counts for the bar."""


class Site:
    def __init__(self, pyodide: Path, settings: Settings, has_language: bool, versions: Sequence[str] = ()) -> None:
        """Unless it `has_language`, the page takes the browser's. `versions` of its sheet are for a platform."""
        self._pyodide = pyodide
        page = sorted(path for pattern in _PAGE for path in _ASSETS.glob(pattern))
        self._files = {path.name: path.read_bytes() for path in page} | dict(_licences())
        self._files |= {"trace.css": handout.asset("trace.css").encode(), "aur.zip": _bundle()}
        self._files[CONFIG] = _module(_config(settings, has_language) | {"versions": versions})
        self._copies = {f"pyodide/{name.replace('.mjs', '.js')}": pyodide / name for name in runtime.FILES}
        """Not every host knows .mjs."""
        self.names = [*self._files, *self._copies, _BUILD, _WORKER, _STAMP]
        """Of every file that it writes."""

    def build(self, folder: Path) -> bool:
        """Write the site, unless it is there already. False if it will start slowly, for want of node."""
        sizes = [path.stat().st_size for path in self._copies.values()]
        worker = (_ASSETS / _WORKER).read_text("utf-8")
        ingredients = (self._files, sizes, worker, runtime.UNUSED, runtime.program("node") is None)
        stamp = hashlib.sha256(repr(ingredients).encode()).hexdigest()[:16]
        if self._is_whole(folder, stamp):
            return True
        for name in ("licences", "pyodide"):
            (folder / name).mkdir(parents=True, exist_ok=True)
        (folder / _STAMP).write_text("unfinished")
        for name, data in self._files.items():
            (folder / name).write_bytes(data)
        for name, source in self._copies.items():
            shutil.copyfile(source, folder / name)
        runtime.trim(folder / "pyodide")
        is_quick = runtime.precompile(self._pyodide, folder / "pyodide/python_stdlib.zip", folder / "aur.zip")
        _compress_as_one(folder / "aur.zip")
        to_start = sum((folder / name).stat().st_size for name in _FETCHED_TO_START)
        (folder / _BUILD).write_bytes(_module({"stamp": stamp, "bytes": to_start}))
        listed = json.dumps([*self._files, *self._copies, _BUILD])
        (folder / _WORKER).write_text(f'const STAMP = "{stamp}";\nconst FILES = {listed};\n{worker}', "utf-8")
        (folder / _STAMP).write_text(self._receipt(folder, stamp))
        return is_quick

    def _is_whole(self, folder: Path, stamp: str) -> bool:
        try:
            return (folder / _STAMP).read_text() == self._receipt(folder, stamp)
        except (OSError, ValueError):
            return False

    def _receipt(self, folder: Path, stamp: str) -> str:
        """What the site was built from, and a digest of what is there."""
        digest = hashlib.sha256(b"".join((folder / name).read_bytes() for name in self.names if name != _STAMP))
        return f"{stamp} {digest.hexdigest()[:16]}"


def was_built(folder: Path, file: Path) -> bool:
    """Whether the file belongs to a site that aur built in this folder, as that site's service worker tells."""
    try:
        stamp, listed = (folder / _WORKER).read_text("utf-8").split("\n")[:2]
        cached = json.loads(listed.removeprefix("const FILES = ").removesuffix(";"))
        return stamp.startswith("const STAMP = ") and file.relative_to(folder).as_posix() in (*cached, _WORKER, _STAMP)
    except (OSError, ValueError, TypeError):
        return False


def published_sheets(folder: Path) -> dict[str, str]:
    """The text of each sheet of the site that is in a folder, by its name."""
    try:
        return dict(_value_of((folder / CONFIG).read_bytes()).get("sheets", ()))
    except OSError:
        return {}


def versions_in(config: bytes) -> list[str]:
    """The texts of those in the `CONFIG` of a SCORM package."""
    return list(_value_of(config).get("versions", ()))


def _value_of(module: bytes) -> dict[str, Any]:
    """Nothing, unless `_module` wrote it."""
    try:
        return dict(json.loads(module.removeprefix(b"export default ").rstrip(b";\n")))
    except (ValueError, TypeError):
        return {}


def _bundle() -> bytes:
    def folder_of(package: str) -> Path:
        return Path(import_module(package).__file__ or "").parent

    own, rich = folder_of("aur"), folder_of("rich")
    roots = {"aur": own, "lark": folder_of("lark"), **{f"rich/{name}": rich / name for name in _OF_RICH}}
    roots |= {f"aur/data/{name}": Path(resources.folder(name)) for name in ("grammar", "examples")}
    found = {
        Path(name, path.relative_to(root)).as_posix(): path
        for name, root in roots.items()
        for path in (root, *root.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    }
    tables = sorted((name for name in found if name.startswith("rich/_unicode_data/unicode")), key=_numbers_in)
    left_out = (*_NOT_BUNDLED, *tables[:-1])  # rich measures text by the latest Unicode alone
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name in sorted(name for name in found if not name.startswith(left_out)):
            archive.writestr(zipfile.ZipInfo(name), found[name].read_bytes(), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _compress_as_one(archive: Path) -> None:
    """Put its files, uncompressed, in a `bundle.zip` inside it. Together they shrink more than one by one."""
    with zipfile.ZipFile(archive) as old, zipfile.ZipFile(inner := io.BytesIO(), "w") as bundle:
        for name in old.namelist():
            bundle.writestr(zipfile.ZipInfo(name), old.read(name))
    with zipfile.ZipFile(archive, "w") as new:
        new.writestr(zipfile.ZipInfo("bundle.zip"), inner.getvalue(), zipfile.ZIP_DEFLATED, 9)


def _numbers_in(name: str) -> list[int]:
    return [*map(int, re.findall(r"\d+", name))]


def _licences() -> Iterator[tuple[str, bytes]]:
    for path in sorted((_ASSETS / "licences").iterdir()):
        yield f"licences/{path.name}", path.read_bytes().replace(b"@VERSION@", runtime.VERSION.encode())
    for package in ("lark", "rich"):
        texts = (file.read_binary() for file in metadata.files(package) or () if file.name.startswith("LICENSE"))
        yield f"licences/{package}.txt", b"".join(texts)


def _module(value: object) -> bytes:
    return f"export default {json.dumps(value)};\n".encode()


def _config(settings: Settings, has_language: bool) -> dict[str, Any]:
    """All that the page needs before Python has started."""
    in_the_page = settings._replace(has_buttons=True)
    return {
        "settings": json.loads(preferences.written(settings)),
        "has_language": has_language,
        "sheets": settings.sheets,
        "languages": {lang: _in_language(in_the_page._replace(lang=lang)) for lang in names.LANGUAGES},
    }


def _in_language(settings: Settings) -> dict[str, Any]:
    lang = settings.lang
    words = import_module(f"aur.messages.{lang}.web").MESSAGES
    controls = {name: {value: spell(each, value, lang) for value in each} for name, each in _CONTROLS.items()}
    return {
        "words": {key: text.replace("{{", "{").replace("}}", "}") for key, text in words.items()},
        "controls": controls | {"lang": {each: say(each, "web.language") for each in names.LANGUAGES}},
        "standing": contents.standing([], {}, settings),
        "texts": contents.texts(settings),
        "sheets": [contents.sheet(name, settings.sheets, lang) for name, _ in settings.sheets],
    }
