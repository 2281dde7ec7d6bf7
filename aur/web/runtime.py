"""Pyodide, which is fetched through npm when a site is built and is never part of aur itself."""

from __future__ import annotations

import base64
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from fnmatch import fnmatchcase
from pathlib import Path

from aur.base.errors import InputError

VERSION = "314.0.8"
_SHA512 = "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip")
UNUSED = (Path(__file__).parent / "unused.txt").read_text("utf-8").partition("\n\n")[2].split()
"""Patterns for the parts of the standard library that the site leaves out."""


def program(name: str) -> str | None:
    """node or npm: those of the `web` extra, which lie beside Python, or else the system's."""
    return shutil.which(name, path=os.path.dirname(sys.executable)) or shutil.which(name)


def checked(folder: Path) -> Path:
    if absent := next((name for name in FILES if not (folder / name).is_file()), None):
        raise InputError("web.not_pyodide", name=folder, file=absent, version=VERSION)
    return folder


def fetched(cache: Path) -> Path:
    """The folder of the pinned release, which is downloaded once."""
    folder = cache / f"pyodide-{VERSION}"
    if all((folder / name).is_file() for name in FILES):
        return folder
    if (npm := program("npm")) is None:
        raise InputError("web.no_npm")
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(
            [npm, "pack", f"pyodide@{VERSION}"], cwd=scratch, capture_output=True, text=True, check=False
        )
        packed = next(Path(scratch).glob("*.tgz"), None)
        if packed is None or base64.b64encode(hashlib.sha512(packed.read_bytes()).digest()).decode() != _SHA512:
            raise InputError(
                "web.no_download", detail=" ".join(done.stderr.split())[:150] if done.returncode else "SHA-512"
            )
        with tarfile.open(packed) as archive:
            folder.mkdir(parents=True, exist_ok=True)
            for name in FILES:
                member = archive.extractfile(f"package/{name}")
                assert member is not None
                (folder / "partial").write_bytes(member.read())
                (folder / "partial").replace(folder / name)
    return folder


def trim(folder: Path) -> None:
    """Take the `UNUSED` modules out of a copy's library, and out of its list the packages that it does not have."""
    library, lock = folder / "python_stdlib.zip", folder / "pyodide-lock.json"
    if not zipfile.is_zipfile(library):
        return
    with zipfile.ZipFile(io.BytesIO(library.read_bytes())) as old, zipfile.ZipFile(library, "w") as new:
        for name in old.namelist():
            module = name.removesuffix(".py")
            if not any(fnmatchcase(module, each) or module.startswith(f"{each}/") for each in UNUSED):
                new.writestr(zipfile.ZipInfo(name), old.read(name), zipfile.ZIP_DEFLATED)
    lock.write_text(json.dumps(json.loads(lock.read_bytes()) | {"packages": {}}))


def precompile(pyodide: Path, *archives: Path) -> bool:
    """Replace the sources in some zip files by Pyodide's own bytecode, which halves the start. It takes node."""
    script = Path(__file__).parent / "assets" / "precompile.mjs"
    paths = [path.resolve() for path in (script, pyodide, *archives)]
    node = program("node")
    return node is not None and subprocess.run([node, *paths], capture_output=True, check=False).returncode == 0
