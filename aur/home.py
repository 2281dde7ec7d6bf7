"""The folder where aur keeps a user's history and progress."""

from __future__ import annotations

import os
from pathlib import Path


def data_folder() -> Path:
    """`AUR_HOME` if it is set, and otherwise the system's place for an application's data. It may not exist yet."""
    from platformdirs import user_data_path

    override = os.environ.get("AUR_HOME")
    return Path(override).expanduser() if override else user_data_path("aur", appauthor=False)
