"""What holds for the source as a whole. `lint-imports` checks the layers."""

import ast
from collections import defaultdict
from pathlib import Path

import aur


def test_no_two_classes_share_a_name():
    root = Path(aur.__file__).parent
    files_by_name = defaultdict(list)
    for path in root.rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.ClassDef):
                files_by_name[node.name].append(str(path.relative_to(root)))
    assert files_by_name
    assert {name: files for name, files in files_by_name.items() if len(files) > 1} == {}
