"""One open filing: its draft, and the result of the changes so far. Only a change that computes joins the draft."""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace

from ratefiling.engine.calculator import Calculator
from ratefiling.filings.problems import BadInput
from ratefiling.reports.shown import ShownResults
from ratefiling.what_ifs.paths import BadSetting
from ratefiling.workbench.draft import Decision, Draft, settings_of
from ratefiling.workbench.moves import make_move
from ratefiling.workbench.reviewing import PricedReview
from ratefiling.workbench.source import SavedFiling
from ratefiling.workbench.spelling import is_alike, remainders, rows_to_explain
from ratefiling.workbench.standing import Standing

Misfit = tuple[Decision, str]  # With the cause, which is blank where the change has nothing left to do.


class Bench:
    def __init__(self, saved: SavedFiling, draft: Draft | None, calculator: Calculator) -> None:
        self.saved, self._calculator = saved, calculator
        self.filed = Standing.of(saved, [], calculator)
        self.review: PricedReview | None = None
        # The result also moves with a blended filing and the models.
        digest = f"{saved.digest} {self.filed.changes}"
        self.draft = replace(draft, names=saved.names) if draft else Draft(saved.names, digest)
        if self.draft.digest != digest:
            self.draft = self._repriced(self.draft, digest)
        try:
            self.now = self.price(self.draft.decisions(self.draft.line))
        except BadInput:  # The models' rules have changed.
            self.draft = self._repriced(self.draft, digest)
            self.now = self.price(self.draft.decisions(self.draft.line))
        self.version = secrets.token_hex(8)  # Changes with the result, so that a page can tell that it is behind.

    def price(self, decisions: Sequence[Decision]) -> Standing:
        return Standing.of(self.saved, settings_of(decisions), self._calculator) if decisions else self.filed

    @contextmanager
    def results(self, standing: Standing | None = None) -> Iterator[ShownResults]:
        self.saved.refuse_if_records_changed()
        scenario = (standing or self.now).scenario
        with scenario.build(self._calculator) as built:
            yield ShownResults(built.connection, scenario.computed.filing_id)

    @contextmanager
    def editing(self) -> Iterator[Draft]:
        """The draft changes only once the new one has been computed and is on disk."""
        draft = deepcopy(self.draft)
        yield draft
        self._keep(draft, self.now)

    def decide(self, decision: Decision) -> bool:
        """False if it changes nothing."""
        draft = deepcopy(self.draft)
        if after := self._after(draft.decisions(draft.line), self.now, decision):
            draft.go_to([*draft.line, draft.add(decision)])
            self._keep(draft, after)
        return bool(after)

    def remove(self, place: int) -> list[Decision]:
        """Takes one change off the list. Gives the later ones that went with it, having nothing left to do."""
        draft = deepcopy(self.draft)
        line, now, misfits = self._replay(draft, draft.line[:place], draft.decisions(draft.line[place + 1 :]))
        for decision, cause in misfits:
            if cause:
                raise BadInput(f"A later change needs this one: {decision.label}. Remove that first. {cause}")
        draft.go_to(line)
        self._keep(draft, now)
        return [decision for decision, _ in misfits]

    def _after(self, earlier: Sequence[Decision], before: Standing, decision: Decision) -> Standing | None:
        """Also gives the decision its points and its rows."""
        decision.rows, decision.remainders = [], []
        after = self.price([*earlier, decision])
        if is_alike(before.tables, after.tables):
            return None
        decision.rows = list(
            rows_to_explain(before.tables, after.tables, decision.typed_reason, decision.has_own_reasons)
        )
        decision.remainders = list(remainders(before.tables, after.tables))
        decision.before, decision.after = before.changes, after.changes
        # Its rows' reasons are settings too. They move no figure, so the build stands.
        scenario = self.saved.with_settings(settings_of([*earlier, decision]))
        return replace(after, scenario=scenario, tables=self.saved.tables_of(scenario))

    def _keep(self, draft: Draft, known: Standing) -> None:
        decisions = draft.decisions(draft.line)
        now = known if tuple(settings_of(decisions)) == known.scenario.settings else self.price(decisions)
        draft.write()
        self.draft, self.now, self.version = draft, now, secrets.token_hex(8)

    def _replay(
        self, draft: Draft, start: Sequence[int], decisions: Sequence[Decision]
    ) -> tuple[list[int], Standing, list[Misfit]]:
        """Makes each move again: its old settings may spell out what an earlier change did."""
        line, misfits, standing = list(start), [], self.price(draft.decisions(start))
        for old in decisions:
            try:
                made = make_move(standing, old.move, old.arguments) if old.move else old
                decision = replace(old, label=made.label, settings=made.settings)
                after = self._after(draft.decisions(line), standing, decision)
            except (BadInput, BadSetting) as error:
                misfits.append((old, error.problems[0].cause if isinstance(error, BadInput) else str(error)))
                continue
            if after:
                line, standing = [*line, draft.add(decision)], after
            else:
                misfits.append((old, ""))
        return line, standing, misfits

    def _repriced(self, old: Draft, digest: str) -> Draft:
        """On a filing that has changed since. A change that no longer fits it is kept in words."""
        draft, lines = Draft(self.saved.names, digest, stranded=list(old.stranded)), {}
        for line in dict.fromkeys(map(tuple, [old.line, *old.scenarios.values()])):
            lines[line], _, misfits = self._replay(draft, [], old.decisions(line))
            for decision, cause in misfits:
                reason = f" Reason: {decision.reason}" * bool(decision.reason)
                draft.stranded.append(f"{decision.label}. {cause or 'The filing has it already.'}{reason}")
        draft.stranded = list(dict.fromkeys(draft.stranded))
        draft.line = lines[tuple(old.line)]
        draft.past = [draft.line[:count] for count in range(len(draft.line))]
        draft.scenarios = {name: lines[tuple(line)] for name, line in old.scenarios.items()}
        return draft
