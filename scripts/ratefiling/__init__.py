"""US workers' compensation rate filings. The names here are the public Python interface; see docs/python.md."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ratefiling.notebook import Filing, InputError, load

__all__ = ["Filing", "InputError", "load"]


def __getattr__(name: str) -> Any:
    """Imported on first use, so that the command starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from ratefiling import notebook

    return getattr(notebook, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
