"""The looks and number formats of the workbook's cells."""

from typing import Any

from ratefiling.reports.document import Number

INK, QUIET, RULE, ACCENT = "#1C2430", "#596475", "#C9D0D9", "#1F4E79"
STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "text": {"text_wrap": True, "align": "left"},
    "prose": {"text_wrap": True, "align": "left"},
    "number": {"align": "right"},
    "indented": {"indent": 1},
    "over numbers": {"indent": 1},  # Number formats leave room for a mark.
    "title": {"bold": True, "font_size": 14, "font_color": ACCENT},
    "caption": {"bold": True},
    "note": {"font_color": QUIET, "font_size": 9},
    "warning": {"font_color": "#B3261E"},
    "link": {"font_color": ACCENT, "underline": 1},
    "column": {"bold": True, "bottom": 1, "text_wrap": True, "valign": "bottom"},
    "group": {"bold": True, "align": "center", "bottom": 1, "bottom_color": RULE, "text_wrap": True},
    "heading": {"bold": True, "font_color": ACCENT},
    "opening": {"top": 1, "top_color": RULE},
    "total": {"bold": True, "top": 1, "top_color": RULE},
    "answer": {"bold": True, "bg_color": "#EEF2F6"},
    "supplied": {"italic": True},
    "excluded": {"font_strikeout": True},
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
