"""One open filing: its draft, and the result of the changes so far. Only a change that computes joins the draft."""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, replace

from ratefiling.engine.calculator import Calculator
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import BadInput, Problem
from ratefiling.reports.shown import ShownResults
from ratefiling.results.reader import FigureKey
from ratefiling.what_ifs.scenario import Scenario
from ratefiling.workbench.draft import Decision, Draft, settings_of
from ratefiling.workbench.reviewing import PricedAlternative
from ratefiling.workbench.source import SavedFiling
from ratefiling.workbench.spelling import changed_tables, rows_to_explain

# The indication's own market first. A filing with only a class book has the change that its rates achieve.
HEADLINES = """
    select quantity, basis, segment, year, item, value from figures
    where filing_id = ? and quantity in ('indicated_change', 'achieved_change')
    order by quantity desc, item != ?, item, segment
"""


@dataclass(frozen=True)
class Standing:
    scenario: Scenario
    tables: FilingInputs
    headlines: dict[FigureKey, float]
    problems: list[Problem]

    @property
    def change(self) -> float | None:
        return next(iter(self.headlines.values()), None)


class Bench:
    def __init__(self, saved: SavedFiling, draft: Draft | None, calculator: Calculator) -> None:
        self.saved, self._calculator = saved, calculator
        self.filed = self.price([])
        self.review: list[PricedAlternative] | None = None
        self.draft = replace(draft, names=saved.names) if draft else Draft(saved.names, saved.digest)
        if self.draft.digest != saved.digest:
            self.draft = self._repriced(self.draft)
        try:
            self.now = self.price(self.draft.decisions(self.draft.line)) if self.draft.line else self.filed
        except BadInput:  # The models or a blended filing have changed.
            self.draft = self._repriced(self.draft)
            self.now = self.price(self.draft.decisions(self.draft.line))
        self.version = secrets.token_hex(8)  # Changes with the result, so that a page can tell that it is behind.

    def price(self, decisions: Sequence[Decision]) -> Standing:
        """Raises BadInput if the filing would have an error."""
        scenario = self.saved.with_settings(settings_of(decisions))
        tables = self.saved.tables_of(scenario)
        market = next((row["market"] for row in tables.rows("indication")), "")
        with scenario.build(self._calculator, ["figures"]) as built:
            if built.errors:
                raise BadInput(built.errors)
            filing_id = scenario.computed.filing_id
            found = built.connection.execute(HEADLINES, [filing_id, market]).fetchall()
            headlines = {FigureKey(*row[:5]): row[5] for row in found if row[0] == found[0][0]}
            return Standing(scenario, tables, headlines, [each for each in built.problems if each.severity != "note"])

    @contextmanager
    def results(self) -> Iterator[ShownResults]:
        with self.now.scenario.build(self._calculator) as built:
            yield ShownResults(built.connection, self.now.scenario.computed.filing_id)

    @contextmanager
    def editing(self) -> Iterator[Draft]:
        """The draft changes only once the new one has been computed and is on disk."""
        draft = deepcopy(self.draft)
        yield draft
        self._keep(draft, self.now)

    def decide(self, decision: Decision) -> None:
        draft = deepcopy(self.draft)
        after = self._after(draft.decisions(draft.line), self.now, decision)
        if changed_tables(self.now.tables, after.tables):
            draft.go_to([*draft.line, draft.add(decision)])
            self._keep(draft, after)

    def _after(self, earlier: Sequence[Decision], before: Standing, decision: Decision) -> Standing:
        """Also gives the decision its points and its rows."""
        decision.rows = []
        after = self.price([*earlier, decision])
        decision.rows = list(rows_to_explain(before.tables, after.tables, decision.has_own_reasons))
        decision.before, decision.after = before.change, after.change
        return after

    def _keep(self, draft: Draft, known: Standing) -> None:
        decisions = draft.decisions(draft.line)
        now = known if tuple(settings_of(decisions)) == known.scenario.settings else self.price(decisions)
        draft.write()
        self.draft, self.now, self.version = draft, now, secrets.token_hex(8)

    def _repriced(self, old: Draft) -> Draft:
        """On a filing that has changed since. A change that no longer fits it is kept in words."""
        draft = Draft(self.saved.names, self.saved.digest, stranded=list(old.stranded))

        def replay(line: list[int]) -> list[int]:
            kept: list[int] = []
            standing = self.filed
            for decision in map(replace, old.decisions(line)):
                try:
                    standing = self._after(draft.decisions(kept), standing, decision)
                    kept.append(draft.add(decision))
                except BadInput as error:
                    reason = f" Reason: {decision.reason}" * bool(decision.reason)
                    draft.stranded.append(f"{decision.label}. {error.problems[0].cause}{reason}")
            return kept

        draft.line = replay(old.line)
        draft.past = [draft.line[:count] for count in range(len(draft.line))]
        draft.scenarios = {name: replay(line) for name, line in old.scenarios.items()}
        return draft
