"""aur: unification, step by step. What is listed here is the public interface; docs/python.md describes it."""

from aur.api import Answer, steps, term, unify
from aur.base.errors import InputError
from aur.base.version import VERSION
from aur.substitutions import Substitution
from aur.terms import Term

__version__ = VERSION
__all__ = ["Answer", "InputError", "Substitution", "Term", "__version__", "steps", "term", "unify"]
