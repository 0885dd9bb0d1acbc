"""Copies a workbook that openpyxl can't open into one that it can, with the same cells and number formats."""

import re
import zipfile
from io import BytesIO
from xml.sax.saxutils import quoteattr

from defusedxml.ElementTree import fromstring

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
# Rules and links in a sheet have no bearing on its values.
DECORATIONS = re.compile(
    rb"<((?:\w+:)?(?:conditionalFormatting|dataValidations|autoFilter|sheetViews))\b[^>]*(?<!/)>.*?</\1>", re.S
)


def is_strict(archive: zipfile.ZipFile) -> bool:
    """Strict Open XML differs from the usual kind in its namespaces."""
    return any(STRICT.search(archive.read(name)) for name in archive.namelist() if name.endswith("workbook.xml"))


def plain_copy(archive: zipfile.ZipFile) -> BytesIO:
    copy = BytesIO()
    with zipfile.ZipFile(copy, "w") as plain:
        for name in archive.namelist():
            if name.endswith((".xml", ".rels")) and not name.startswith("docProps/"):
                part = STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name))
                plain.writestr(
                    name, _number_formats(part) if name.endswith("styles.xml") else DECORATIONS.sub(b"", part)
                )
    return copy


def _number_formats(styles: bytes) -> bytes:
    """The styles with nothing but their number formats, which tell a date or a percent from a number."""
    root = fromstring(styles)
    formats = "".join(
        f"<numFmt numFmtId={quoteattr(each.get('numFmtId', '0'))} formatCode={quoteattr(each.get('formatCode', ''))}/>"
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    )
    cells = "".join(
        f"<xf numFmtId={quoteattr(each.get('numFmtId', '0'))}/>" for each in root.iterfind("{*}cellXfs/{*}xf")
    )
    return f'<styleSheet xmlns="{MAIN}"><numFmts>{formats}</numFmts><cellXfs>{cells}</cellXfs></styleSheet>'.encode()
