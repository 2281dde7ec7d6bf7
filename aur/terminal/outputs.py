"""A folder of outputs, in which aur replaces only what it wrote itself."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from aur.base.errors import InputError
from aur.events import Keep
from aur.terminal import files

VERSION = 1


class OutputFolder:
    """Its list of files is kept with the user's data, since the folder itself is handed out or published."""

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        self._list = os.path.join("written", sha256(os.fsencode(os.path.realpath(folder))).hexdigest()[:32] + ".json")
        self._digests = _read_list(self._list) or self._list_from_before_a_move()
        """The SHA-256 of each file that aur wrote, or None while it is being written."""

    def _list_from_before_a_move(self) -> dict[str, str | None]:
        """A folder that was renamed or copied is known by the files in it that have not changed."""

        @cache
        def digest_now(name: str) -> str:
            return _digest(self.folder / name)

        def unchanged(digests: dict[str, str | None]) -> int:
            return sum(1 for name, digest in digests.items() if digest == digest_now(name))

        lists = [_read_list(f"written/{path.name}") for path in sorted(Path(files.data_file("written")).glob("*.json"))]
        return max(filter(unchanged, lists), key=unchanged, default={})

    def check(self, names: Sequence[str], inputs: files.Inputs, looks_own: Callable[[Path], bool] | None) -> None:
        """Refuse to go on if writing these files would destroy one.

        `looks_own` knows by its contents a file that is not listed, as when the folder comes from another computer.
        """
        inputs.protect(str(self.folder / name) for name in names)
        for name in names:
            path = self.folder / name
            if not os.path.lexists(path):
                continue
            if path.is_symlink() or not path.is_file():
                is_own = False
            elif name in self._digests:
                is_own = self._digests[name] in (None, _digest(path))
            else:
                is_own = looks_own is not None and looks_own(path)
            if not is_own:
                raise InputError("not_own_file", name=path)

    @contextmanager
    def writing(self, names: Sequence[str]) -> Iterator[None]:
        """List the files that are written meanwhile. They are listed first, so an interrupted run can be repeated."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError("unwritable", name=self.folder, detail=error.strerror) from None
        self._save(dict.fromkeys(names))
        try:
            yield
        finally:
            self._save({name: _digest(self.folder / name) for name in names})

    def _save(self, digests: dict[str, str | None]) -> None:
        self._digests |= digests
        with suppress(InputError):  # without the list, files are known by their contents
            files.keep(Keep(self._list, json.dumps({"version": VERSION, "files": self._digests}).encode()))


def _read_list(name: str) -> dict[str, str | None]:
    with suppress(ValueError, TypeError, KeyError, RecursionError):
        return dict(json.loads(files.recall(name) or b"")["files"])
    return {}


def _digest(path: Path) -> str:
    try:
        return sha256(path.read_bytes()).hexdigest()
    except OSError:
        return ""
