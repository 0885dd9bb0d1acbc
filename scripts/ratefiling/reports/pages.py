"""Sets a book as one self-contained HTML page."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from ratefiling.reports.document import Book, Chart, Items, Label, Link, Number, Table
from ratefiling.reports.layout import length_of


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("ratefiling.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["length_of"] = length_of
    kinds = {"figure": Number, "label": Label, "link": Link, "table": Table, "chart": Chart, "items": Items}
    for name, kind in kinds.items():
        environment.tests[name] = lambda value, kind=kind: isinstance(value, kind)
    return environment


def write_page(book: Book, name: str, folder: Path, has_pdf: bool = False) -> None:
    with (folder / name).open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(_environment().get_template(f"{name}.jinja").generate(book=book, has_pdf=has_pdf))
