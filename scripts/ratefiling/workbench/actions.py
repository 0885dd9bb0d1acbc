"""What a page can ask the server to do. Each may return a notice, and raises BadInput to refuse."""

from collections.abc import Callable
from typing import Any

from ratefiling.filings.problems import BadInput
from ratefiling.what_ifs.variants import claim_id
from ratefiling.workbench.choosing import offered
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.draft import Decision
from ratefiling.workbench.moves import MOVES
from ratefiling.workbench.reviewing import price_review
from ratefiling.workbench.saving.save import save


def act(desk: Desk, action: str, arguments: dict[str, Any]) -> str:
    if action in MOVES:
        desk.bench.decide(MOVES[action](desk.bench.now.tables, **arguments))
        return ""
    if action not in ACTIONS:
        raise BadInput(f"There is no action {action!r}.")
    return ACTIONS[action](desk, **arguments) or ""


def _undo(desk: Desk) -> None:
    with desk.bench.editing() as draft:
        draft.undo()


def _redo(desk: Desk) -> None:
    with desk.bench.editing() as draft:
        draft.redo()


def _clear(desk: Desk) -> None:
    with desk.bench.editing() as draft:
        draft.go_to([])


def _reason(desk: Desk, at: int, label: str, value: str) -> None:
    with desk.bench.editing() as draft:
        if at not in draft.line or draft.made[at].label != label:
            raise BadInput("That change is no longer on the list.")
        draft.made[at].reason = " ".join(value.split())


def _dismiss(desk: Desk) -> None:
    with desk.bench.editing() as draft:
        draft.stranded = []


def _keep_scenario(desk: Desk, name: str) -> None:
    with desk.bench.editing() as draft:
        if not (name := " ".join(name.split())) or name in draft.scenarios:
            raise BadInput("Give the scenario a name that no other has.")
        draft.scenarios[name] = draft.line


def _drop_scenario(desk: Desk, name: str) -> None:
    with desk.bench.editing() as draft:
        draft.scenarios.pop(name, None)


def _load_scenario(desk: Desk, name: str) -> None:
    with desk.bench.editing() as draft:
        if name not in draft.scenarios:
            raise BadInput("That scenario is gone.")
        if draft.line and draft.line not in draft.scenarios.values():  # A save would end the chance to undo this.
            draft.scenarios[claim_id(f"Before {name}", set(draft.scenarios))] = draft.line
        draft.go_to(draft.scenarios[name])


def _file_scenario(desk: Desk, name: str) -> str:
    _load_scenario(desk, name)
    return _save(desk)


def _save(desk: Desk, name: str = "") -> str:
    with desk.working("Saving"):
        return save(desk, name.strip())


def _review(desk: Desk) -> None:
    with desk.working("Pricing the judgements and other methods") as on_node:
        desk.bench.review = price_review(desk.bench.saved, on_node)


def _try(desk: Desk, name: str) -> None:
    if not (found := next((each for each in desk.bench.review or [] if each.row.alternative_id == name), None)):
        raise BadInput("The filing has changed. Price its judgements again.")
    desk.bench.decide(Decision(found.row.label, found.settings))


def _open(desk: Desk, name: str) -> None:
    if name not in (filings := offered()):
        raise BadInput(f"{name} is not among the filings offered.")
    desk.open(filings[name][0])


def _read_again(desk: Desk) -> str:
    desk.open(desk.bench.saved.names)
    return "The files were read again, and your changes applied to them."


ACTIONS: dict[str, Callable[..., str | None]] = {
    "undo": _undo,
    "redo": _redo,
    "clear": _clear,
    "reason": _reason,
    "dismiss": _dismiss,
    "keep_scenario": _keep_scenario,
    "drop_scenario": _drop_scenario,
    "load_scenario": _load_scenario,
    "file_scenario": _file_scenario,
    "save": _save,
    "review": _review,
    "try": _try,
    "open": _open,
    "read_again": _read_again,
}
