"""Where the grammar and the examples are: inside the package once installed, beside it in a checkout."""

import os.path

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def folder(name: str) -> str:
    installed = os.path.join(_PACKAGE, "data", name)
    return installed if os.path.isdir(installed) else os.path.join(os.path.dirname(_PACKAGE), name)


def read(name: str, file: str) -> str:
    with open(os.path.join(folder(name), file), encoding="utf-8") as stream:
        return stream.read()
