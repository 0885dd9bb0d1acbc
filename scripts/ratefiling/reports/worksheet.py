"""Writes exhibits on one sheet: numbers as numbers, and text never as a formula or a link."""

import math
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from ratefiling.reports.document import Book, Cell, Exhibit, Label, Link, Number, Panel, Paragraph, Table

INK, QUIET, ACCENT = "#1C2430", "#596475", "#1F4E79"
LINE_HEIGHT = 13
NARROWEST_SHEET, WIDEST_TEXT, LONGEST_CELL = 88, 64, 32_767
STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "text": {"text_wrap": True, "align": "left"},
    "prose": {"text_wrap": True, "align": "left"},
    "number": {"align": "right"},
    "indented": {"indent": 1},
    "title": {"bold": True, "font_size": 14, "font_color": ACCENT},
    "caption": {"bold": True},
    "note": {"font_color": QUIET, "font_size": 9},
    "warning": {"font_color": "#B3261E"},
    "link": {"font_color": ACCENT, "underline": 1},
    "column": {"bold": True, "bottom": 1, "text_wrap": True, "valign": "bottom"},
    "group": {"bold": True, "align": "center", "bottom": 4, "text_wrap": True},
    "heading": {"bold": True, "font_color": ACCENT},
    "opening": {"top": 4},
    "total": {"bold": True, "top": 4},
    "answer": {"bold": True, "bg_color": "#EEF2F6"},
    "supplied": {"italic": True},
    "selected": {"bg_color": "#DCEBFA"},
    "known": {"bg_color": "#FDEEC8"},
    "mismatch": {"bg_color": "#F9D3D0"},
    # Keeps Excel from reading the text as a formula when someone edits the cell.
    "quoted": {"quote_prefix": True},
}


class Formats:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._made: dict[tuple[str, ...], Any] = {}

    def get(self, *styles: str, code: str = "General") -> Any:
        if (key := (code, *styles)) not in self._made:
            properties = {"font_name": "Arial", "font_size": 10, "font_color": INK, "valign": "top", "num_format": code}
            for style in styles:
                properties |= STYLES[style]
            self._made[key] = self._workbook.add_format(properties)
        return self._made[key]


def number_code(number: Number) -> str:
    digits = "#,##0" + ("." + "0" * number.decimals if number.decimals else "")
    # The mark is part of the format, so that it prints and the cell stays a number.
    end = ("%" if number.form == "change" else "") + (f'" {number.marks}"' if number.marks else "_ _a")
    return digits + end if number.form == "plain" else ";".join(sign + digits + end for sign in ("+", "-", ""))


class Sheet:
    def __init__(self, worksheet: Any, formats: Formats, book: Book, exhibits: Sequence[Exhibit]) -> None:
        self._sheet, self._formats, self._book, self._exhibits = worksheet, formats, book, exhibits
        self._row = 0
        self._panels = [panel for exhibit in exhibits for table in exhibit.tables for panel in table.panels]
        each = [self._widths_of(panel) for panel in self._panels]
        self._widths = [max(widths) for widths in zip_longest(*each, fillvalue=0.0)] or [12.0, 76.0]
        spare = max(NARROWEST_SHEET - sum(self._widths), 0) / len(self._widths)
        self._widths = [width + spare for width in self._widths]
        self._set_up()

    def _set_up(self) -> None:
        sheet = self._sheet
        for column, width in enumerate(self._widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_paper(1)
        sheet.set_margins(left=0.55, right=0.55, top=0.6, bottom=0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&8&A&R&8Page &P of &N")

    def _widths_of(self, panel: Panel) -> list[float]:
        widths = []
        for at, column in enumerate(panel.columns):
            if column.kind == "prose":
                longest = max(len(self._words(row.cells[at])) for row in panel.rows)
                widths.append(min(longest, WIDEST_TEXT if len(panel.columns) < 6 else 36) + 2.0)
            else:
                widths.append(column.width + 1.5)
        return widths

    def write_contents(self, tabs: dict[str, list[Exhibit]]) -> None:
        self._paragraph("Contents", "title")
        self._row += 1
        for name, exhibits in tabs.items():
            first, last = exhibits[0], exhibits[-1]
            self._sheet.write_url(
                self._row, 0, f"internal:'{name}'!A1", self._formats.get("link"), first.number or first.title
            )
            title = first.title if first is last else f"Class pages, {first.short_title} to {last.short_title}"
            self._texts([(1, title, ("text",))])
            self._row += 1

    def write_exhibits(self, is_cover: bool) -> None:
        starts = []
        for exhibit in self._exhibits:
            starts.append(self._row)
            self._paragraph(self._book.byline if is_cover else self._book.title, "note")
            if is_cover:
                self._paragraph(self._book.title, "caption")
            for title in (
                self._book.headlines
                if is_cover
                else [f"{exhibit.name}. {exhibit.title}" if exhibit.number else exhibit.title]
            ):
                self._paragraph(title, "title")
            for block in exhibit.blocks:
                if isinstance(block, Paragraph):
                    self._row += 1
                    self._paragraph(block.text, block.style)
                elif isinstance(block, Table):
                    for panel in block.panels:
                        self._panel(panel)
                    for note in block.notes:
                        self._paragraph(note, "note")
            self._row += 1
            for footnote in exhibit.footnotes:
                self._paragraph(f"{footnote.mark}  {footnote.text}", "note")
            if is_cover:
                self._paragraph(self._book.colophon, "note")
        self._sheet.set_h_pagebreaks(starts[1:])
        if len(self._exhibits) == 1 and self._row < 85:
            self._sheet.fit_to_pages(1, 1)

    def _panel(self, panel: Panel) -> None:
        self._row += 1
        if panel.title:
            self._paragraph(panel.title, "caption")
        top, start = self._row, 0
        for group, count in panel.groups:
            if group and count > 1:
                self._sheet.merge_range(top, start, top, start + count - 1, "", self._formats.get("group"))
            if group:
                self._text(start, group, ("group",))
            start += count
        self._row += bool(panel.groups)
        kinds = [
            (column.kind, "indented") if at and column.kind != "number" else (column.kind,)
            for at, column in enumerate(panel.columns)
        ]
        self._texts([(at, column.heading, (*kinds[at], "column")) for at, column in enumerate(panel.columns)])
        if len(self._panels) == 1:
            self._sheet.repeat_rows(top, self._row)
        self._row += 1
        for row in panel.rows:
            if row.style == "heading":
                self._paragraph(self._words(row.cells[0]), "heading")
                continue
            texts = []
            for at, cell in enumerate(row.cells):
                if isinstance(cell, Number):
                    style = self._formats.get(
                        row.style, *(remark.kind for remark in cell.remarks), code=number_code(cell)
                    )
                    value = round(cell.value - 1, 13) if cell.form == "change" else cell.value
                    self._sheet.write_number(self._row, at, value, style)
                elif cell or row.style:
                    texts.append((at, self._words(cell), (*kinds[at], row.style)))
            self._texts(texts)
            self._row += 1

    def _words(self, cell: Cell) -> str:
        places = self._book.places
        if isinstance(cell, Label):
            source = f"[{places[cell.source].name}]" if cell.source in places else ""
            return "  ".join(filter(None, [cell.number, cell.text, cell.formula and f"[{cell.formula}]", source]))
        if isinstance(cell, Link) and not cell.text and cell.target in places:
            return places[tuple(cell.target)].number
        return cell or "" if cell is None or isinstance(cell, str) else cell.text

    def _paragraph(self, text: str, style: str) -> None:
        if len(self._widths) > 1:
            self._sheet.merge_range(
                self._row, 0, self._row, len(self._widths) - 1, "", self._formats.get("text", style)
            )
        self._text(0, text, ("text", style))
        scale = STYLES[style].get("font_size", 10) / 10
        self._set_height(_line_count(text, sum(self._widths) / scale) * scale)
        self._row += 1

    def _texts(self, texts: list[tuple[int, str, tuple[str, ...]]]) -> None:
        for column, text, styles in texts:
            self._text(column, text, styles)
        self._set_height(max((_line_count(text, self._widths[column]) for column, text, _ in texts), default=1))

    def _text(self, column: int, text: str, styles: tuple[str, ...]) -> None:
        text = text[:LONGEST_CELL]
        style = self._formats.get(*styles, "quoted" if text.startswith(("=", "+", "-", "@")) else "")
        if not text:
            self._sheet.write_blank(self._row, column, None, style)
        elif text.startswith("<r>"):
            # XlsxWriter would take it for its own rich text, and copy it into the file as XML.
            self._sheet.write_rich_string(self._row, column, text[:1], self._formats.get(), text[1:], style)
        else:
            self._sheet.write_string(self._row, column, text, style)

    def _set_height(self, lines: float) -> None:
        # Excel doesn't fit a row to merged cells.
        if lines > 1:
            self._sheet.set_row(self._row, min(LINE_HEIGHT * lines + 2, 409))


def _line_count(text: str, width: float) -> int:
    return sum(math.ceil(len(line) / width) or 1 for line in text.split("\n"))
