"""Writes exhibits on one sheet: numbers as numbers, and text never as a formula or a link."""

import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from ratefiling.reports.cell_formats import STYLES, Formats, number_code
from ratefiling.reports.document import Book, Cell, Column, Exhibit, Label, Link, Number, Panel, Paragraph, Table

LINE_HEIGHT, LONGEST_CELL = 13, 32_767
# Widths, in digits. A letter is narrower than a digit.
NARROWEST_SHEET, PORTRAIT, WIDEST_TEXT, NARROWEST_TEXT, LETTERS_PER_DIGIT = 88, 122, 66, 24, 1.15
LINES_ON_A_PAGE = 85  # When shrunk to fit.
TOP_OF_PAGE = 40  # Rows that any first page holds.

Text = tuple[int, str, tuple[str, ...]]  # A column, its words and their styles.


class Sheet:
    def __init__(self, worksheet: Any, formats: Formats, book: Book, exhibits: Sequence[Exhibit]) -> None:
        self._sheet, self._formats, self._book, self._exhibits = worksheet, formats, book, exhibits
        self._row = 0
        self._extra_lines = 0.0  # Of text that wraps.
        self._panels = [panel for exhibit in exhibits for table in exhibit.tables for panel in table.panels]
        self._widths = self._column_widths()
        for column, width in enumerate(self._widths):
            worksheet.set_column(column, column, width)
        worksheet.hide_gridlines(2)
        worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        worksheet.set_paper(1)
        worksheet.set_margins(left=0.55, right=0.55, top=0.6, bottom=0.7)
        worksheet.set_footer("&L&8&A&R&8Page &P of &N")
        worksheet.fit_to_pages(1, 0)

    def _column_widths(self) -> list[float]:
        """The tables of a sheet share its columns. Prose gives way until they fit the page."""
        widths = [12.0, 76.0]
        for limit in range(WIDEST_TEXT, NARROWEST_TEXT - 1, -6) if self._panels else []:
            each = [
                [self._width(panel, at, column, limit) for at, column in enumerate(panel.columns)]
                for panel in self._panels
            ]
            widths = [max(column) for column in zip_longest(*each, fillvalue=0.0)]
            if sum(widths) <= PORTRAIT:
                break
        spare = max(NARROWEST_SHEET - sum(widths), 0) / len(widths)
        return [width + spare for width in widths]

    def _width(self, panel: Panel, at: int, column: Column, limit: int) -> float:
        if column.kind != "prose":
            return column.width + 1
        longest = max(len(self._words(row.cells[at])) for row in panel.rows if row.style != "heading")
        return min(longest + 2, limit)

    def write_contents(self, tabs: dict[str, tuple[str, str]]) -> None:
        """Each tab's name, with its number and title."""
        self._paragraph("Contents", "title")
        self._row += 1
        for name, (number, title) in tabs.items():
            self._sheet.write_url(self._row, 0, f"internal:'{name}'!A1", self._formats.get("link"), number or name)
            self._texts([(1, title, ("text",))])

    def write_cover(self) -> None:
        self._paragraph(self._book.byline, "note")
        self._paragraph(self._book.title, "caption")
        for headline in self._book.headlines:
            self._paragraph(headline, "title")
        self._body(self._exhibits[0])
        self._paragraph(self._book.colophon, "note")

    def write_exhibits(self) -> None:
        starts = []
        for exhibit in self._exhibits:
            starts.append(self._row)
            self._paragraph(self._book.running_title, "note")
            self._paragraph(f"{exhibit.name}. {exhibit.title}" if exhibit.number else exhibit.title, "title")
            self._body(exhibit)
        self._sheet.set_h_pagebreaks(starts[1:])
        lines = self._row + self._extra_lines
        if len(starts) == 1 and lines < LINES_ON_A_PAGE:
            self._sheet.fit_to_pages(1, 1)
            if sum(self._widths) > PORTRAIT and sum(self._widths) > 2.5 * lines:
                self._sheet.set_landscape()

    def _body(self, exhibit: Exhibit) -> None:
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

    def _panel(self, panel: Panel) -> None:
        self._row += 1
        if panel.title:
            self._paragraph(panel.title, "caption")
        kinds = [
            (column.kind, "indented" if at and column.kind != "number" else "")
            for at, column in enumerate(panel.columns)
        ]
        self._headings(panel, kinds)
        for row in panel.rows:
            if row.style == "heading":
                self._paragraph(self._words(row.cells[0]), "heading")
                continue
            texts: list[Text] = []
            for at, cell in enumerate(row.cells):
                if isinstance(cell, Number):
                    self._number(at, cell, row.style)
                elif cell or row.style:
                    texts.append((at, self._words(cell), (*kinds[at], row.style)))
            self._texts(texts)

    def _headings(self, panel: Panel, kinds: Sequence[tuple[str, str]]) -> None:
        top, start = self._row, 0
        for group, count in panel.groups:
            if group:
                self._merged(start, start + count, group, ("group",))
            start += count
        self._row += bool(panel.groups)
        # Excel repeats them on every later page, so they must be the last table's, and begin on the first page.
        if len(self._exhibits) == 1 and panel is self._panels[-1] and top < TOP_OF_PAGE:
            self._sheet.repeat_rows(top, self._row)
        self._texts(
            [
                (at, column.heading, (*kinds[at], "over numbers" if column.kind == "number" else "", "column"))
                for at, column in enumerate(panel.columns)
            ]
        )

    def _number(self, column: int, number: Number, row_style: str) -> None:
        style = self._formats.get(row_style, *(remark.kind for remark in number.remarks), code=number_code(number))
        value = round(number.value - 1, 13) if number.form == "change" else number.value
        self._sheet.write_number(self._row, column, value, style)

    def _words(self, cell: Cell) -> str:
        places = self._book.places
        if isinstance(cell, Label):
            numbers = [exhibit.number for exhibit in self._book.cited(cell)]
            sources = f"Exhibit{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else ""
            remarks = "; ".join(filter(None, [cell.formula, sources]))
            return "  ".join(filter(None, [cell.number, cell.text, remarks and f"[{remarks}]"]))
        if isinstance(cell, Link) and not cell.text and cell.target in places:
            return places[tuple(cell.target)].number
        return cell if isinstance(cell, str) else cell.text if cell else ""

    def _paragraph(self, text: str, style: str) -> None:
        self._merged(0, len(self._widths), text, ("text", style))
        self._row += 1

    def _merged(self, start: int, end: int, text: str, styles: tuple[str, ...]) -> None:
        if end - start > 1:
            self._sheet.merge_range(self._row, start, self._row, end - 1, "", self._formats.get(*styles))
        self._text(start, text, styles)
        scale = STYLES[styles[-1]].get("font_size", 10) / 10
        self._set_height(_line_count(text, sum(self._widths[start:end]) / scale, styles) * scale)

    def _texts(self, texts: list[Text]) -> None:
        """Writes a row's words, and moves on to the next row."""
        for column, text, styles in texts:
            self._text(column, text, styles)
        self._set_height(max((_line_count(text, self._widths[at], styles) for at, text, styles in texts), default=1))
        self._row += 1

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
        # Excel doesn't fit a row to merged cells, nor LibreOffice to any wrapped text of this file.
        if lines > 1:
            self._sheet.set_row(self._row, min(LINE_HEIGHT * lines + 2, 409))
            self._extra_lines += lines - 1


def _line_count(text: str, width: float, styles: tuple[str, ...]) -> int:
    width -= 1.5 * any("indent" in STYLES[style] for style in styles)
    is_bold = any("bold" in STYLES[style] for style in styles)
    room = max(int(width * (1 if is_bold else LETTERS_PER_DIGIT)), 1)
    return sum(1 if len(line) <= room else len(textwrap.wrap(line, room)) for line in text.split("\n"))
