"""The disk: what answers a session's requests for files."""

from __future__ import annotations

import io
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from aur.base.encodings import read_lines
from aur.base.errors import InputError
from aur.events import FileRequest, Keep, Locate, Place, ReadFile, Recall


class Inputs:
    """The files that one run has read. A file is known by its inode, so a link to it is the same file."""

    def __init__(self) -> None:
        self._paths: set[str] = set()

    def add(self, path: str) -> None:
        self._paths.add(os.path.abspath(path))

    def protect(self, targets: Iterable[str]) -> None:
        """Refuse the first target that was read, or is on standard input."""
        read = {_identity(path) for path in self._paths}
        with suppress(AttributeError, OSError, ValueError):  # there may be no standard input
            read.add(_identity(sys.stdin.fileno()))
        for target in targets:
            if os.path.isfile(target) and _identity(target) in read:
                raise InputError("output_is_input", name=target)


def _identity(file: str | int) -> tuple[int, int] | None:
    try:
        status = os.stat(file)
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def serve(request: FileRequest, inputs: Inputs) -> object:
    if isinstance(request, Locate):
        path = request.path.replace("\0", "")
        return Place(os.path.realpath(path), os.path.lexists(path))
    if isinstance(request, ReadFile):
        inputs.add(request.path)
        return read_lines(open_file(request.path))
    if isinstance(request, Recall):
        inputs.add(data_file(request.name))
        return recall(request.name)
    if isinstance(request, Keep):
        keep(request)
    else:
        inputs.protect([request.path])
        with replacing(request.path) as stream:
            stream.writelines(request.pieces)
    return None


def open_file(path: str) -> io.BufferedReader:
    try:
        return open(path, "rb")
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise _missing(path) from None
    except OSError as error:
        if os.path.isdir(path):
            raise InputError("folder") from None
        raise (_missing(path) if "=" in path else InputError("unreadable", detail=error.strerror)) from None


def _missing(path: str) -> InputError:
    is_statement = "=" in path or "(" in path or "{" in path or path.endswith(".")
    return InputError("no_file_but_problem", text=path) if is_statement else InputError("no_file")


@contextmanager
def replacing(path: str) -> Iterator[TextIO]:
    """Write a whole file in UTF-8 or, if that fails, leave what was there. Its links and permissions stay."""
    real = os.path.realpath(path.replace("\0", ""))
    in_place = os.path.exists(real) and not os.path.isfile(real)  # a device or a pipe
    folder, name = os.path.split(real)
    draft = real if in_place else os.path.join(folder, f".{name}.{os.getpid()}.tmp")  # hidden, so never marked
    try:
        with open(draft, "w" if in_place else "x", encoding="utf-8", errors="replace") as stream:
            if os.path.isfile(real):
                open(real, "a").close()  # fails if the file may not be written
                os.chmod(draft, stat.S_IMODE(os.stat(real).st_mode))
            yield stream
        if not in_place:
            os.replace(draft, real)
    except FileNotFoundError:
        raise InputError("no_folder", name=path) from None
    except OSError as error:
        raise InputError("unwritable", name=path, detail=error.strerror) from None
    finally:
        if not in_place and os.path.exists(draft):
            os.remove(draft)


def data_file(name: str) -> str:
    """A file in `AUR_HOME` or, without it, in the system's place for an application's data."""
    from platformdirs import user_data_dir  # for start-up

    return os.path.join(os.path.expanduser(os.environ.get("AUR_HOME") or user_data_dir("aur", appauthor=False)), name)


def recall(name: str) -> bytes | None:
    try:
        with open(path := data_file(name), "rb") as stream:
            return stream.read()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise InputError("unreadable_data", name=path, detail=error.strerror) from None


def keep(request: Keep) -> None:
    """An addition goes out in a single write to a file opened for appending, so two writers do not mix."""
    path = data_file(request.name)
    try:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        if not request.append:
            with replacing(path) as text:
                text.write(request.data.decode())
            return
        with open(path, "ab", buffering=0) as stream:
            if stream.write(request.data) != len(request.data):
                raise OSError(0, "short write")
            os.fsync(stream.fileno())
    except OSError as error:
        raise InputError("unwritable", name=os.path.dirname(path), detail=error.strerror) from None
