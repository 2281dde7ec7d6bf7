"""Print each run-time dependency of the installed aur, pinned to the oldest version that it allows."""

import re
from importlib.metadata import requires

for requirement in requires("aur-tutor"):
    if "extra ==" not in requirement:
        name, oldest = re.match(r"([\w.-]+).*>=([\w.]+)", requirement).groups()
        print(f"{name}=={oldest}")
