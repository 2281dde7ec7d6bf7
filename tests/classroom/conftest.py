import pytest

from tests.classroom.class_files import SHEET


@pytest.fixture
def marking(aur, tmp_path, monkeypatch):
    """Writes some files in a new folder, and marks the first of them against SHEET."""
    monkeypatch.chdir(tmp_path)

    def run(files, *options, sheet=SHEET):
        for name, content in {"sheet.aur": sheet, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return aur("", "sheet.aur", "--mark", next(iter(files)).split("/")[0], *(options or ("--format", "json")))

    return run
