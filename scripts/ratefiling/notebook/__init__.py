"""The public Python interface, which the package exports."""

from ratefiling.notebook.filing import Filing, load
from ratefiling.notebook.problems import InputError

__all__ = ["Filing", "InputError", "load"]
