"""The only files that there are in a browser: those that the student has opened, and those of its storage."""

from __future__ import annotations

import posixpath
from collections.abc import Mapping

from aur.base.errors import InputError
from aur.events import Locate, Place, ReadFile, Recall
from aur.syntax.sources import lines_of
from aur.web import depth


class Disk:
    def __init__(self) -> None:
        self.opened: dict[str, str] = {}
        self.stored: Mapping[str, str] = {}
        """It comes anew with each request, since another tab may have written to it."""

    def serve(self, request: Locate | ReadFile | Recall) -> object:
        if isinstance(request, Recall):
            return self.stored[request.name].encode(errors="replace") if self.stored.get(request.name) else None
        path = posixpath.normpath(posixpath.join("/", request.path))
        if isinstance(request, Locate):
            return Place(path, path in self.opened)
        if path not in self.opened:
            raise InputError("web.no_file")
        return [line + "\n" for line in lines_of(depth.checked(self.opened[path]))]
