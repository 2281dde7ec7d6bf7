import os
import subprocess
import sys
from pathlib import Path


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    def run(*command, **options):
        return subprocess.run(command, capture_output=True, check=True, encoding="utf-8", **options).stdout

    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=Path(__file__).parent.parent)
    (wheel,) = tmp_path.glob("aur_tutor-*.whl")
    site = tmp_path / "site"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", site, wheel)
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site), "PYTHONUTF8": "1"}}
    where = "from aur.base.resources import folder; print(folder('grammar'), folder('examples'), sep='\\n')"
    assert all(Path(line).is_relative_to(site) for line in run(sys.executable, "-c", where, **away).splitlines())
    for command in ("aur", "unifica"):
        assert "Sigma = {X/a, Y/a}" in run(site / "bin" / command, "-e", "ejemplo(1.3).", **away)
    assert "<svg" in run(site / "bin" / "aur", "--format", "html", "-e", "X = a.", **away)
