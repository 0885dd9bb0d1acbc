"""Whether a triangle's amounts are running totals or each period's own, by its words and by its shape."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from ratefiling.files.reading.grid import Unreadable
from ratefiling.files.reading.remarks import Caption, words_in

PERIOD = r"(?:(?:calendar|development|dev|accounting|payment|\d+ month) )?(?:year|period|quarter|interval|age|lag)"
FLOW = r"(?:paid|payments?|incurred|losses|amounts?|premiums?|claims)"
DENIAL = r"(?:\b(not|non|un|de|rather than|instead of) ?(?:yet |been )?|\b)"
# In words_in's spelling. "Paid losses by accident year" and "losses incurred in the year" say nothing.
INCREMENTAL = re.compile(
    rf"{DENIAL}(?:incr(?:ement\w*)?\b"
    rf"|(?:paid|payments?|amounts?|activity)(?: \w+){{0,2}} "
    rf"(?:(?:during|within|in|for) (?:(?:the|each|that) )?|per |each ){PERIOD}\b(?! end| \d)"
    rf"|(?:annual|yearly|quarterly|periodic|period|in year|calendar year|year s) payments\b"
    rf"|(?:changes?|movements?|increases?) in (?:cumulative )?{FLOW}(?! (?:handling|practice|process|system|pattern))\b"
    rf"|{FLOW} (?:movements?|flows?)\b|{PERIOD} (?:on|over|to|by) {PERIOD} (?:{FLOW}|changes?|differences?)"
    rf"|(?:each|per|that|single) {PERIOD} (?:only|alone)|first differences)"
)
CUMULATIVE = re.compile(rf"{DENIAL}(?:(?:ac)?cumul\w*|cum\b|to date\b|itd\b|running (?:total|sum)|since inception)")
OUTRIGHT = re.compile(r"(?i)incr(ement|\b|_)|cum")
# These say so only of amounts that look it.
HINT = re.compile(
    rf"\b(?:marginal|discrete|deltas?|movements?|differences?|cash flows?|transaction\w*|periodic"
    rf"|(?:annual|yearly|year s|period|new|additional) (?:change|{FLOW})|{FLOW} by (?:development )?(?:year|period)"
    rf"|{FLOW} (?:between|since the (?:last|pr\w+)|(?:in|during) the \w+ months))\b"
)
MARK_IT = "Put the word Incremental or Cumulative in a title above it, or in the name of its file or sheet."


def increments_in(remarks: Iterable[Caption]) -> tuple[bool, Caption] | None:
    """Whether the amounts are increments, and the remark that says so. None if none speaks of it."""
    said: dict[bool, Caption] = {}
    for remark in remarks:
        text = _spelled(remark)
        for found in INCREMENTAL.finditer(text):
            said.setdefault(not found[1], remark)
        for found in CUMULATIVE.finditer(INCREMENTAL.sub(" ", text)):
            said.setdefault(bool(found[1]), remark)
    if len(said) > 1:
        both = " and ".join(dict.fromkeys(map(str, said.values())))
        cause = f"The amounts could be incremental or cumulative, by {both}."
        raise Unreadable(cause, "Say only which this table's are.", said[True].row, "increments")
    return next(iter(said.items()), None)


def hint_in(remarks: Iterable[Caption]) -> Caption | None:
    return next((remark for remark in remarks if HINT.search(_spelled(remark))), None)


def are_increments(triangle: str, steps: Sequence[tuple[Decimal, Decimal]], remark: Caption | None) -> bool:
    """`steps` holds each amount and the next, and `remark` speaks of increments.

    Recoveries lower a paid total seldom, and reserves seldom halve.
    """
    if remark and OUTRIGHT.search(remark.text):
        return True
    kept, share = (Decimal("0.9"), 1 / 3) if triangle.endswith("_paid") else (Decimal("0.5"), 1 / 2)
    falls = [later < earlier * kept for earlier, later in steps if earlier > 0]
    if sum(falls) >= max(1 if remark else 2, share * len(falls)):
        if remark:
            return True
        cause = f"{triangle} looks incremental: {sum(falls)} of {len(falls)} amounts are well below the one before."
        raise Unreadable(cause, MARK_IT, rule="increments")
    if remark and falls and (any(falls) or len(falls) < 6 or INCREMENTAL.search(_spelled(remark))):
        cause = f"{remark} may mean that the amounts are increments, but {triangle} doesn't look it."
        raise Unreadable(cause, MARK_IT, remark.row, "increments")
    return False


def _spelled(remark: Caption) -> str:
    return " ".join(word for part in remark.text.split() for word in words_in(part))
