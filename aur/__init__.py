"""aur: unification, step by step. What is listed here is the public interface; docs/python.md describes it."""

from aur.api import Answer, steps, term, unify
from aur.errors import InputError
from aur.substitutions import Substitution
from aur.terms import Term

__version__ = "1.0.0"
__all__ = ["Answer", "InputError", "Substitution", "Term", "__version__", "steps", "term", "unify"]
