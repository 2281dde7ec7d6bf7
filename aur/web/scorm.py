"""A built site as a SCORM 1.2 package."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Sequence
from html import escape
from pathlib import Path

VERSIONS = 300
"""How many a package has, unless the teacher says."""
_MANIFEST = "imsmanifest.xml"
_LONGEST_TITLE, _LONGEST_FILE = 200, 50_000_000
_IDENTIFIER = "aur-homework"
"""It is always the same, so that a platform keeps its students' data when a package is replaced."""


def package(folder: Path, names: Sequence[str], title: str) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_MANIFEST, _manifest(names, title))
        for name in names:
            archive.write(folder / name, name)
    return stream.getvalue()


def is_a_package(path: str) -> bool:
    """Whether aur wrote it."""
    return _IDENTIFIER.encode() in file_in(path, _MANIFEST)[:1000]


def file_in(path: str, name: str) -> bytes:
    """One of a package's. It is empty if there is no such package, or no such file in it."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open(name) as file:
            return file.read(_LONGEST_FILE)
    except (OSError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return b""


def _manifest(names: Sequence[str], title: str) -> str:
    title = escape(title[:_LONGEST_TITLE])
    files = "\n".join(f'      <file href="{escape(name)}"/>' for name in names)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{_IDENTIFIER}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="sheet" identifierref="page" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
{files}
    </resource>
  </resources>
</manifest>
"""
