"""A filing and the settings tried on it so far, for one what-if after another."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from ratefiling.engine.build import Build
from ratefiling.engine.calculator import Calculator
from ratefiling.filings.filing import Filing
from ratefiling.filings.project import Project
from ratefiling.what_ifs.settings import make_what_ifs
from ratefiling.what_ifs.variants import effective


@dataclass(frozen=True)
class Scenario:
    project: Project
    loaded: Filing
    bases: Sequence[Filing]  # Those outside the project.
    settings: tuple[str, ...]
    filing: Filing  # With the settings, and named as `run --set` would name it.

    @classmethod
    def of(cls, given: Sequence[Filing], project: Project) -> "Scenario":
        """Of the first filing. The others are its bases."""
        loaded, *bases = (replace(each, claims=each.claims and each.claims.absolute()) for each in given)
        return cls(project, loaded, bases, (), loaded)

    def with_settings(self, settings: Sequence[str]) -> "Scenario":
        """Raises BadInput for a setting that can't be read. Only a build finds the other problems."""
        every = (*self.settings, *settings)
        [what_if] = make_what_ifs([self.loaded], every, self.project, self.bases)
        whole = replace(self, settings=every, filing=what_if).standing_alone()
        return replace(self, settings=every, filing=replace(whole, remarks=self.loaded.remarks))

    def standing_alone(self) -> Filing:
        """The filing with its inherited tables as its own, and no base."""
        whole = effective(self.filing, [self.loaded, *self.bases], self.project)
        header = whole.tables["filing"]
        header = replace(header, rows=[row | {"based_on": "", "without": ""} for row in header.rows])
        return replace(whole, tables={**whole.tables, "filing": header})

    @property
    def computed(self) -> Filing:
        """Under the loaded filing's id, since a new id would change every row of every model."""
        return replace(self.filing, filing_id=self.loaded.filing_id)

    def build(self, calculator: Calculator, models: Sequence[str] = ()) -> AbstractContextManager[Build]:
        return calculator.build([self.computed], self.project, models, self.bases)
