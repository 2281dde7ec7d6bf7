"""A file that was handed in, on the disk or inside a zip. It is read where it is, and only up to a limit."""

from __future__ import annotations

import io
import os
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import NamedTuple

from aur.base.encodings import read_lines
from aur.base.errors import InputError
from aur.classroom.exports.names import in_order, is_never_an_answer
from aur.terminal import files

LARGEST_TEXT, LARGEST_TABLE = 200_000, 20_000_000
MOST_ENTRIES, MOST_UNPACKED = 10_000, 100_000_000
TABLES = (".csv", ".tsv", ".xlsx")
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
"""The others can unpack far more than they are asked for."""
_IS_UTF8, _IS_ENCRYPTED = 0x800, 0x1
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)


class StoredFile(NamedTuple):
    name: str
    """Its path. That of a file in a zip starts with the zip's."""
    read: Callable[[int], bytes]
    """All of it, unless it has more bytes than that."""
    checksum: Callable[[], int]
    """Its CRC-32, which a zip has ready."""

    @property
    def ending(self) -> str:
        return os.path.splitext(self.name)[1].lower()

    def lines(self, largest: int) -> list[str]:
        return list(read_lines(io.BufferedReader(io.BytesIO(self.read(largest)))))


def on_disk(path: str) -> StoredFile:
    return StoredFile(path, partial(_read_from_disk, path), partial(_checksum_on_disk, path))


def _read_from_disk(path: str, largest: int) -> bytes:
    if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
        raise InputError("binary")
    with files.open_file(path) as stream:
        _check_size(os.path.getsize(path), largest)
        return stream.read()


def _checksum_on_disk(path: str) -> int:
    checksum = 0
    if os.path.isfile(path):
        with suppress(OSError), open(path, "rb") as stream:
            while block := stream.read(2**20):
                checksum = zlib.crc32(block, checksum)
    return checksum


def _check_size(size: int, largest: int) -> None:
    if size > largest:
        raise InputError("classroom.too_large", size=largest // 1000)


def in_folder(path: str) -> list[StoredFile]:
    found = []
    for folder, folders, names in os.walk(path):
        folders[:] = [name for name in folders if not is_never_an_answer(name)]
        found += [os.path.join(folder, name) for name in names if not is_never_an_answer(name)]
    return [on_disk(name) for name in sorted(found, key=in_order)]


@contextmanager
def in_zip(path: str) -> Iterator[list[StoredFile]]:
    """Nothing in it is written out, so its names lead nowhere."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError("binary")
    with files.open_file(path) as stream, opened_zip(stream) as archive:
        entries = []
        for entry in archive.infolist():
            parts = [part for part in _name_of(entry).replace("\\", "/").split("/") if part not in ("", ".", "..")]
            if parts and not entry.filename.endswith(("/", "\\")) and not any(map(is_never_an_answer, parts)):
                entries.append(("/".join([path, *parts]), entry))
        if sum(entry.file_size for _, entry in entries if entry.file_size <= _most_read(entry)) > MOST_UNPACKED:
            raise InputError("classroom.unpacks_too_much", size=MOST_UNPACKED // 1_000_000)
        found = [_in_archive(name, archive, entry) for name, entry in entries]
        yield sorted(found, key=lambda file: in_order(file.name))


def _in_archive(name: str, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> StoredFile:
    return StoredFile(name, partial(_read_from_zip, archive, entry), lambda: entry.CRC)


def opened_zip(stream: io.BufferedIOBase) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(stream)
    except _ZIP_FAULTS:
        raise InputError("classroom.damaged") from None
    if len(archive.infolist()) > MOST_ENTRIES:
        raise InputError("classroom.too_many_files", count=MOST_ENTRIES)
    if any(entry.flag_bits & _IS_ENCRYPTED for entry in archive.infolist()):
        raise InputError("classroom.encrypted")
    if any(entry.compress_type not in _METHODS for entry in archive.infolist()):
        raise InputError("classroom.other_compression")
    return archive


def _most_read(entry: zipfile.ZipInfo) -> int:
    """A larger one is never unpacked, so a class's scanned pages do not count against the limit."""
    return LARGEST_TABLE if entry.filename.lower().endswith(TABLES) else LARGEST_TEXT


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Many programs write their names in UTF-8 without saying so."""
    if not entry.flag_bits & _IS_UTF8:
        with suppress(UnicodeError):
            return entry.filename.encode("cp437").decode()
    return entry.filename


def _read_from_zip(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, largest: int) -> bytes:
    _check_size(entry.file_size, largest)
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size + 1)  # never more, whatever it turns out to hold
    except _ZIP_FAULTS:
        raise InputError("classroom.damaged") from None
