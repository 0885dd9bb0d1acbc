"""The unsaved changes to one filing, with their history and the named scenarios, kept on disk after every step."""

import hashlib
import json
import os
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from platformdirs import user_state_path

from ratefiling.filings.problems import Failure
from ratefiling.filings.project import find_project
from ratefiling.what_ifs.paths import REASON
from ratefiling.workbench.saving.swap import write_whole
from ratefiling.workbench.spelling import setting_text

MOST_UNDONE = 200


@dataclass
class Decision:
    """One change. It always follows the same ones, so its points hold. After others, a copy is worked out afresh."""

    label: str
    settings: list[str]
    reason: str = ""
    typed_reason: str = ""  # One that its settings give.
    move: str = ""  # With its arguments, what the settings were worked out from. Blank where they stand alone.
    arguments: dict[str, Any] = field(default_factory=dict)
    # The table and key of each row that takes the reason, with the one that it had. None starts afresh.
    rows: list[tuple[list[str], str | None]] = field(default_factory=list)
    remainders: list[tuple[list[str], list[str]]] = field(default_factory=list)  # What a cut left, and of which row.
    keeps_reasons: bool = False  # Those that its rows had stay, before its own.
    has_own_reasons: bool = False  # Its settings give the rows theirs.
    before: dict[str, float] = field(default_factory=dict)  # The indicated change and the book change, by quantity.
    after: dict[str, float] = field(default_factory=dict)
    id: str = field(default_factory=lambda: secrets.token_hex(6))  # Its copies share it.


@dataclass
class Draft:
    names: list[str]
    digest: str  # Of the saved filing that the changes were priced on, and its result.
    made: list[Decision] = field(default_factory=list)  # The lists below hold places in this one.
    line: list[int] = field(default_factory=list)
    past: list[list[int]] = field(default_factory=list)
    future: list[list[int]] = field(default_factory=list)
    scenarios: dict[str, list[int]] = field(default_factory=dict)
    stranded: list[str] = field(default_factory=list)  # In words, the changes that no longer fit the filing.

    def decisions(self, line: Sequence[int]) -> list[Decision]:
        return [self.made[at] for at in line]

    def add(self, decision: Decision) -> int:
        self.made.append(decision)
        return len(self.made) - 1

    def go_to(self, line: Sequence[int]) -> None:
        if list(line) != self.line:
            self.past, self.line, self.future = [*self.past, self.line][-MOST_UNDONE:], list(line), []

    def undo(self) -> None:
        if self.past:
            self.future.append(self.line)
            self.line = self.past.pop()

    def redo(self) -> None:
        if self.future:
            self.past.append(self.line)
            self.line = self.future.pop()

    def write(self) -> None:
        write_whole(draft_path(self.names[0]), json.dumps(asdict(self)).encode())


def settings_of(decisions: Sequence[Decision]) -> list[str]:
    return [text for settings, _ in _with_reasons(decisions) for text in settings]


def earlier_reasons(decisions: Sequence[Decision]) -> list[str]:
    """For each change, what its rows said before it."""
    return ["; ".join(earlier) for _, earlier in _with_reasons(decisions)]


def _with_reasons(decisions: Sequence[Decision]) -> Iterator[tuple[list[str], list[str]]]:
    """Reasons are typed later and in any order, so they are set apart from the changes."""
    reasons: dict[tuple[str, ...], list[str]] = {}
    for decision in decisions:
        given = {tuple(row): reasons[tuple(whole)] for row, whole in decision.remainders if tuple(whole) in reasons}
        found: list[str] = []
        for row, had in decision.rows:
            earlier = [] if had is None else reasons.get(tuple(row), [had])
            found += earlier
            given[tuple(row)] = [*earlier * decision.keeps_reasons, decision.reason]
        reasons |= given
        settings = [
            setting_text(table, [*key, "reason"], "; ".join(_distinct(texts)) or REASON)
            for (table, *key), texts in given.items()
        ]
        yield [*decision.settings, *settings], _distinct(found)


def _distinct(texts: Sequence[str]) -> list[str]:
    return [*filter(None, dict.fromkeys(texts))]


def drafts_folder() -> Path:
    """Not the cache, which may be deleted at any time."""
    folder = Path(os.environ.get("RATEFILING_DRAFTS") or user_state_path("ratefiling", appauthor=False) / "drafts")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def draft_path(name: str) -> Path:
    """An id means a filing of the project around the current folder."""
    place = os.path.realpath(find_project().root / name)
    return drafts_folder() / f"{hashlib.sha256(os.fsencode(place)).hexdigest()[:32]}.json"


def read_draft(path: Path) -> Draft | None:
    try:
        stored = json.loads(path.read_bytes())
        return Draft(**stored | {"made": [Decision(**each) for each in stored["made"]]})
    except FileNotFoundError:
        return None
    except (ValueError, TypeError, KeyError):
        raise Failure(f"The unsaved changes in {path} are damaged. Move that file away to start afresh.") from None
