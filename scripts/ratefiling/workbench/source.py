"""A filing as it is saved: where it lies, what it holds, and whether that has changed since it was read."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from ratefiling.files.reading.loading import has_filing_table, load_filings
from ratefiling.files.reading.sources import TEXT_SUFFIXES, UNRELATED, WORKBOOK_SUFFIXES
from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.inheritance import find_filing
from ratefiling.filings.problems import BadInput
from ratefiling.filings.project import Project, find_project
from ratefiling.filings.records import RECORD_TABLES
from ratefiling.text.spelling import folded, squashed
from ratefiling.what_ifs.paths import applied, parse, table_changes
from ratefiling.what_ifs.scenario import Scenario
from ratefiling.what_ifs.variants import effective
from ratefiling.workbench.saving.swap import finish_swap


@dataclass(frozen=True)
class SavedFiling:
    names: list[str]  # The filing and its bases, as ids or absolute paths.
    scenario: Scenario
    stamp: str  # Of the bytes of its tables' files.
    record_stamps: dict[Path, object] = field(default_factory=dict)

    @classmethod
    def read(cls, names: Sequence[str]) -> "SavedFiling":
        project = Project(find_project().root)  # A new one reads the seeds again.
        names = [_placed(name, project) for name in names]
        while True:
            for path in _paths(names):
                finish_swap(path)
            stamp = _stamp(names)
            given = load_filings(names, project, quietly=True)
            if not (more := _bases_beside(names, given, project)):
                scenario = Scenario.of(given, project)
                files = effective(scenario.loaded, scenario.offered, project).records.values()
                return cls(names, scenario, stamp, {file: _record_stamp(file) for file in files})
            names += more

    @property
    def path(self) -> Path | None:
        """None for a filing in a project's seeds."""
        return next(iter(_paths(self.names[:1])), None)

    @property
    def filing_id(self) -> str:
        return self.scenario.loaded.filing_id

    @cached_property
    def tables(self) -> FilingInputs:
        """With those that it inherits."""
        return effective(self.scenario.loaded, self.scenario.offered, self.scenario.project)

    @cached_property
    def digest(self) -> str:
        rows = [(name, data.rows) for name, data in sorted(self.tables.tables.items())]
        digest = hashlib.sha256(repr(rows).encode())
        for _, path in sorted(self.tables.records.items()):
            with path.open("rb") as file:
                digest.update(hashlib.file_digest(file, "sha256").digest())
        return digest.hexdigest()

    def with_settings(self, settings: Sequence[str]) -> Scenario:
        return self.scenario.with_settings(settings) if settings else self.scenario

    def tables_of(self, scenario: Scenario) -> FilingInputs:
        """As they would be saved. A what-if has a title of its own, and no signer or inherited memorandum."""
        if not scenario.settings:
            return self.tables
        own, settings = self.tables, [parse(text) for text in scenario.settings]
        for setting in settings:
            if setting.name == "filing":
                own = applied(own, table_changes(own, schema.tables()["filing"], setting))
        kept = ["filing", *["memorandum"] * all(setting.name != "memorandum" for setting in settings)]
        tables = scenario.filing.tables | {name: own.tables[name] for name in kept if name in own.tables}
        return replace(own, tables=tables)

    def refuse_if_records_changed(self) -> None:
        """Each build reads them where they lie, so new ones would pass for the effect of a change."""
        for file, stamp in self.record_stamps.items():
            if _record_stamp(file) != stamp:
                raise BadInput(
                    f"{file} has changed since it was read. Choose Read the files again, which keeps your changes."
                )

    def refuse_if_changed(self) -> None:
        if _stamp(self.names) != self.stamp or SavedFiling.read(self.names).digest != self.digest:
            raise BadInput(
                f"{self.names[0]} or its base has changed since it was opened, so nothing was saved. "
                "Choose Read the files again, which keeps your changes, and then save."
            )


def _placed(name: str, project: Project) -> str:
    """As load_filings tells an id from a path."""
    path = Path(name)
    is_id = name == path.name and not path.suffix and not has_filing_table(path) and find_filing(name, project)
    return name if is_id or not os.path.lexists(name) else os.path.normpath(path.absolute())


def _paths(names: Sequence[str]) -> list[Path]:
    return [Path(name) for name in names if Path(name).is_absolute()]


def _bases_beside(names: Sequence[str], given: Sequence[FilingInputs], project: Project) -> list[str]:
    """Where a save puts a filing that is based on another, and where the other part of a blend usually lies."""
    known = {filing.filing_id for filing in given}
    for name, filing in zip(names, given, strict=True):
        for base in filter(None, [filing.based_on, *filing.other_filings]):
            for suffix in () if base in known or find_filing(base, project) else ("", *WORKBOOK_SUFFIXES):
                path = Path(name).parent / f"{base}{suffix}"
                if (path.is_file() if suffix else has_filing_table(path)) and str(path) not in names:
                    return [str(path)]
    return []


def _stamp(names: Sequence[str]) -> str:
    digest = hashlib.sha256()
    for path in _paths(names):
        for file in filter(is_table, sorted(path.iterdir())) if path.is_dir() else [path]:
            if file.is_file():
                digest.update(os.fsencode(file) + file.read_bytes())
    return digest.hexdigest()


def _record_stamp(file: Path) -> object:
    """Not of its bytes, which are too many to read at every click."""
    return file.is_file() and ((found := file.stat()).st_size, found.st_mtime_ns)


def is_table(file: Path) -> bool:
    is_records = squashed(file.stem) in RECORD_TABLES
    return file.suffix.lower() in TEXT_SUFFIXES and not is_records and not UNRELATED.match(folded(file.name))
