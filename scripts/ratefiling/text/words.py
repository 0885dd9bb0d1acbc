"""Names, dates and changes in a reader's words."""

import re
from collections.abc import Sequence
from datetime import date

from ratefiling.text.numbers import MINUS, format_change

DASH = "\N{EN DASH}"
# No vowel, or more opening consonants than an English word has: hb, pccpap.
INITIALS = re.compile(r"[^aeiouy\d]{2,}|(?!s|[cptw]h)[^aeiouy\d]{3}[a-z]*")
SPELLINGS = {
    "non serious": "non-serious",
    "non payroll": "non-payroll",
    "on level": "on-level",
    "off balance": "off-balance",
    "lae": "LAE",
    "cape cod": "Cape Cod",
}


def spoken(name: str) -> str:
    """A snake_case name as words. Any other text is the user's own wording, and stays."""
    if not re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)*", name):
        return name
    text = " ".join(word.upper() if INITIALS.fullmatch(word) else word for word in name.split("_"))
    return re.sub(rf"\b({'|'.join(SPELLINGS)})\b", lambda found: SPELLINGS[found[0]], text)


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def titled(name: str) -> str:
    return capitalized(spoken(name))


def group_name(group: str) -> str:
    return "All groups" if group == "all" else titled(group)


def sentence(text: str | None) -> str:
    text = (text or "").strip()
    return text if not text or text[-1] in ".!?" else f"{text}."


def typeset(formula: str) -> str:
    return formula.replace(" x ", " \N{MULTIPLICATION SIGN} ").replace(" - ", f" {MINUS} ")


def formula_heading(name: str, formula: str) -> str:
    """A column's name, with its formula unbroken beneath."""
    return name + "\n" + typeset(formula).replace(" ", "\N{NO-BREAK SPACE}")


def listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def year_list(years: Sequence[int]) -> str:
    is_run = len(years) > 2 and years[-1] - years[0] == len(years) - 1
    return f"{years[0]} to {years[-1]}" if is_run else listed([str(year) for year in years])


def long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def short_date(day: date) -> str:
    return f"{day:%b} {day.day}, {day.year}"


def percent(factor: float, decimals: int = 2) -> str:
    return format_change(factor, decimals).replace("-", MINUS)


def movement(factor: float) -> str:
    """'fall 5.99%', of a plural subject."""
    text = format_change(factor)
    return {"+": f"rise {text[1:]}", "-": f"fall {text[1:]}"}.get(text[0], "do not change")


def as_filed(has_base: bool, is_selected: bool) -> str:
    """What to call the change that is asked for. Nobody filed a what-if, whatever it inherits."""
    if not has_base:
        return "as filed"
    return "as selected" if is_selected else "after the compromise factor"


def prices(market: str, price_basis: str, name_market: bool = True) -> str:
    noun = "rates" if price_basis == "rate" else "loss costs"
    if market == "residual":
        return f"residual market {noun}"
    return f"voluntary {noun}" if name_market else noun
