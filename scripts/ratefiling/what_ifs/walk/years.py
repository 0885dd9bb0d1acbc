"""The moves that time alone makes between two years' filings, before any judgement changes."""

from collections.abc import Iterator, Mapping
from datetime import date

from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.results.reader import FigureKey
from ratefiling.text.words import listed, sentence, year_list
from ratefiling.what_ifs.variants import LINKS, reports_of, whole
from ratefiling.what_ifs.walk.parts import (
    ADJUSTED,
    DATA,
    MARKETS,
    Move,
    Parts,
    is_same,
    lacking_in,
    part_of,
    step_of,
    years_of,
)
from ratefiling.what_ifs.walk.wording import described, reason_of

REVALUED = ("origin_year_factors", "claim_frequency", "normalized_frequency")


def latest_year(filing: FilingInputs) -> int:
    return max(years_of(filing.rows("call_data"), "calendar_year"), default=0)


def is_another_year(first: FilingInputs, second: FilingInputs) -> bool:
    return latest_year(first) != latest_year(second)


class YearMoves:
    """What is the same in both filings stays as it is, so that it gets no points."""

    def __init__(
        self, first: FilingInputs, second: FilingInputs, start: Parts, end: Parts, figures: Mapping[FigureKey, float]
    ) -> None:
        self._first, self._second, self._end, self._figures = first, second, end, figures
        self._now: Parts = {part: [] for part in end} | start
        self._shift = max(years_of(second.rows("experience_years"))) - max(years_of(first.rows("experience_years")))

    def __iter__(self) -> Iterator[Move]:
        for make in (self._unmasked, self._prices, self._revalued, self._new_years, self._trend_period):
            move = make()
            if move and not all(is_same(part.table, self._now[part], rows) for part, rows in move.parts.items()):
                self._now |= move.parts
                yield move

    def _theirs(self, *inputs: str) -> Parts:
        return {part: self._end.get(part, []) for part in self._now if part.input in inputs}

    def _lapsed(self, *quantities: str) -> Parts:
        """Without A's selections of figures that a move outdates, unless B repeats them."""
        found = {}
        for part, theirs in self._theirs(*quantities).items():
            gone = lacking_in(part.table, theirs, self._now[part])
            found[part] = [row for row in self._now[part] if row not in gone]
        return found

    def _lapse_notes(self, lapsed: Parts, step: str) -> list[str]:
        names = [part.input for part, rows in lapsed.items() if rows != self._now[part]]
        return [f"A's selections of {listed(names)} lapse with the {step}."] if names else []

    def _unmasked(self) -> Move:
        parts = self._lapsed("average_trended_loss_ratio")
        before = described({part: self._now[part] for part in parts}, parts)
        return Move("A's selected loss ratios", parts, before, "as computed", "They would mask the steps that follow.")

    def _prices(self) -> Move | None:
        name = "price changes since"
        parts = {part: rows for part, rows in self._theirs("level_changes").items() if part.subject in MARKETS}
        if all(is_same(part.table, self._now[part], rows) for part, rows in parts.items()):
            return None
        before, after = (_latest_change(each) for each in ({part: self._now[part] for part in parts}, parts))
        added = [row for part, rows in parts.items() for row in lacking_in(part.table, self._now[part], rows)]
        told = [sentence(f"{row['effective_date']}: {row['note']}") for row in added if row.get("note")]
        reason = " ".join(["A's premium is brought to the price level that B starts from.", *told])
        lapsed = self._lapsed("on_level_factor")
        return Move(name, parts | lapsed, before, after, reason, self._lapse_notes(lapsed, name))

    def _revalued(self) -> Move:
        name = "old years revalued"
        parts = self._theirs(*DATA, *REVALUED, "months_after_year_end")
        # A basis that is new in B has a step of its own. One that B lacks can't be revalued.
        parts = {part: [] if part.subject == ADJUSTED else rows for part, rows in parts.items()}
        lapsed = self._lapsed("loss_development_factor", "ultimate_losses")
        parts |= lapsed | self._exclusions()
        notes = self._lapse_notes(lapsed, name)
        if held := self._late_links():
            parts |= held
            segments = listed(sorted({part.subject for part in held}))
            notes.append(
                f"B's tails of {segments} start sooner. A's later link ratios are held until the tails' steps."
            )
        before, after = (f"calendar year {latest_year(each)}" for each in (self._first, self._second))
        reason = "A's years and methods, on B's call data, claim frequencies and factors by year."
        return Move(name, parts, before, after, reason, notes)

    def _exclusions(self) -> Parts:
        """Without those whose ratio has left the call data."""
        lag = self._first.rows("indication")[0]["origin_basis"] == "policy_year"
        ratios = {
            (row["triangle"], whole(row["origin_year"]), whole(row["calendar_year"]) - whole(row["origin_year"]) - lag)
            for row in self._second.rows("call_data")
            if row.get("opening_amount")
        }
        return {
            part: [
                row
                for row in self._now[part]
                if row in theirs or (row["triangle"], whole(row["origin_year"]), whole(row["report"])) in ratios
            ]
            for part, theirs in self._theirs("excluded_ratios").items()
        }

    def _late_links(self) -> Parts:
        """A's selected link ratios as given values, at the reports where B has a tail and may have no data."""
        starts = {row["triangle"]: whole(row["from_report"]) for row in self._second.rows("tails")}

        def held(row: InputRow) -> list[InputRow]:
            triangle, reports = row["triangle"], reports_of(row)
            if row["method"] == "value" or reports[-1] < starts.get(triangle, reports.stop):
                return [row]
            keys = [FigureKey("selected_link_ratio", segment=triangle, item=str(report)) for report in reports]
            given = {"triangle": triangle, "method": "value"}
            return [
                given | {"first_report": key.item, "last_report": key.item, "value": repr(self._figures[key])}
                for key in keys
            ]

        late = {
            part: rows for part, rows in self._now.items() if (part.step, part.input) == (step_of()["tails"], LINKS)
        }
        found = {part: [each for row in rows for each in held(row)] for part, rows in late.items()}
        return {part: rows for part, rows in found.items() if rows != late[part]}

    def _new_years(self) -> Move | None:
        if not self._shift:
            return None
        name, years = "new experience years", part_of("experience_years")
        weights = {whole(row["origin_year"]) + self._shift: row["weight"] for row in self._now[years]}
        weighted = sorted(year for year, weight in weights.items() if float(weight))
        listed_years = sorted({*years_of(self._end[years]), *weighted})
        parts = {years: [{"origin_year": str(year), "weight": weights.get(year, "0")} for year in listed_years]}
        lapsed = self._lapsed("trend_years", "trend_factor")
        parts |= lapsed | self._moved_on()
        notes = self._lapse_notes(lapsed, name)

        # The models trend no year backwards.
        is_policy_year = self._first.rows("indication")[0]["origin_basis"] == "policy_year"
        midpoint = str(date(weighted[-1] + 1, 1, 1) if is_policy_year else date(weighted[-1], 7, 1))
        if (target := self._now[part_of("trend_to_date")][0]["trend_to_date"]) < midpoint:
            parts[part_of("trend_to_date")] = [{"trend_to_date": midpoint}]
            notes.append(f"The {name} take in the trend from {target} to {midpoint}, the midpoint of the latest.")
        before = year_list([year - self._shift for year in weighted])
        reason = "A's weights and trend windows, moved on to B's years. The trends are fitted again."
        reason = f"{reason} {reason_of({years: self._end[years]}, {years: self._now[years]})}".strip()
        return Move(name, parts, before, year_list(weighted), reason, notes)

    def _moved_on(self) -> Parts:
        """Trend windows and method weights go by a year's age, unless B leaves them where they were."""
        parts: Parts = {}
        for part, theirs in self._theirs("trends").items():
            same = theirs[0] if theirs else {}
            ends = [column for column in ("first_year", "last_year") if same]
            parts[part] = [
                self._later(row, [end for end in ends if row.get(end) != same.get(end)]) for row in self._now[part]
            ]
        for part, theirs in self._theirs("method_weights").items():
            if not is_same(part.table, self._now[part], theirs):
                parts[part] = [self._later(row, ["origin_year"]) for row in self._now[part]]
        return parts

    def _later(self, row: InputRow, columns: list[str]) -> InputRow:
        return row | {column: str(whole(row[column]) + self._shift) for column in columns if row.get(column)}

    def _trend_period(self) -> Move:
        before, after = (each.rows("indication")[0]["trend_to_date"] for each in (self._first, self._second))
        reason = "The losses are trended on to B's date, at the trends of the step before."
        return Move("further trend period", self._theirs("trend_to_date"), f"to {before}", f"to {after}", reason)


def _latest_change(parts: Parts) -> str:
    dates = [row["effective_date"] for rows in parts.values() for row in rows]
    return f"changes to {max(dates)}" if dates else "none"
