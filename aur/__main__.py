"""`python -m aur`."""

import sys

from aur.terminal.cli import main

sys.exit(main())
