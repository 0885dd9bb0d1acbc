"""What a page can ask the server to do. Each may return a notice, and raises BadInput to refuse."""

from collections.abc import Callable
from typing import Any

from ratefiling.filings.problems import BadInput
from ratefiling.what_ifs.variants import claim_id
from ratefiling.workbench.choosing import offered
from ratefiling.workbench.desk import Desk
from ratefiling.workbench.moves import MOVES, make_move
from ratefiling.workbench.reviewing import price_review
from ratefiling.workbench.saving.save import save


def act(desk: Desk, action: str, arguments: dict[str, Any]) -> str:
    if action in MOVES:
        decision = make_move(desk.bench.now, action, arguments)
        return "" if desk.bench.decide(decision) else f"{decision.label}. The filing has that already."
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


def _remove(desk: Desk, change: str) -> str:
    draft = desk.bench.draft
    if change not in (ids := [decision.id for decision in draft.decisions(draft.line)]):  # A double click.
        return ""
    with desk.working("Pricing the later changes again"):
        idle = desk.bench.remove(ids.index(change))
    return " ".join(f"Also removed, since it then changed nothing: {decision.label}." for decision in idle)


def _reason(desk: Desk, change: str, value: str) -> None:
    """Also of a change that has just been undone, whose reason is there when it is redone."""
    with desk.bench.editing() as draft:
        for decision in (each for each in draft.made if each.id == change):
            decision.reason = " ".join(value.split())


def _keep_reasons(desk: Desk, change: str, value: bool) -> None:
    with desk.bench.editing() as draft:
        for decision in (each for each in draft.made if each.id == change):
            decision.keeps_reasons = value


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
        desk.bench.review = price_review(desk.bench.now, desk.bench.draft.line, on_node)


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
    "remove": _remove,
    "reason": _reason,
    "keep_reasons": _keep_reasons,
    "dismiss": _dismiss,
    "keep_scenario": _keep_scenario,
    "drop_scenario": _drop_scenario,
    "load_scenario": _load_scenario,
    "file_scenario": _file_scenario,
    "save": _save,
    "review": _review,
    "open": _open,
    "read_again": _read_again,
}
