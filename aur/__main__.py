"""`python -m aur`."""

import sys

from aur.cli import main

sys.exit(main())
