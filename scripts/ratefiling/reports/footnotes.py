"""Letters an exhibit's selected, supplied and differing numbers, and says why beneath it."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from string import ascii_lowercase

from ratefiling.display import Key
from ratefiling.reports.document import Exhibit, Footnote, Number
from ratefiling.reports.words import spoken

OPENINGS = {
    "selected": "Selected.",
    "supplied": "Supplied.",
    "known": "Differs from the printed filing.",
    "mismatch": "Does not tie out to the printed filing.",
}


def add_footnotes(exhibit: Exhibit, label: Callable[[str], str]) -> None:
    groups: dict[tuple[str, str], list[tuple[Number, str]]] = defaultdict(list)
    for number in exhibit.numbers():
        for remark in number.remarks:
            groups[remark.kind, remark.reason].append((number, remark.other_value))
    footnotes = []
    for position, ((kind, reason), members) in enumerate(groups.items()):
        mark = ascii_lowercase[position % 26] * (position // 26 + 1)
        for number, _ in members:
            number.marks = f"{number.marks},{mark}".lstrip(",")
        others = {number.key: other for number, other in members if other and number.key}
        parts = [
            OPENINGS[kind],
            reason,
            _other_values("In place of" if kind == "selected" else "Printed", others, label),
        ]
        footnotes.append(Footnote(mark, kind, " ".join(filter(None, parts))))
    exhibit.footnotes = footnotes


def _other_values(opening: str, values: dict[Key, str], label: Callable[[str], str]) -> str:
    if not values:
        return ""
    # Each figure is named only by what tells it from the others.
    varying = [part for part in range(5) if len({key[part] for key in values}) > 1]
    named = [f"{value} ({figure_name(key, label, varying)})" if varying else value for key, value in values.items()]
    return f"{opening} {'; '.join(named).replace(' ()', '')}."


def figure_name(key: Key, label: Callable[[str], str], parts: Sequence[int] = range(5)) -> str:
    quantity, basis, segment, year, item = key
    is_report = item.isdigit() and quantity.startswith(
        ("link_", "bridge_", "tail_", "fitted_", "selected_", "cumulative_")
    )
    words = [label(quantity), basis, spoken(segment), year, f"report {item}" if is_report else item.replace("_", " ")]
    return ", ".join(words[part] for part in parts if words[part])
