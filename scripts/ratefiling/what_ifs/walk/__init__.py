"""From one filing's indicated change to another's. The models compute every step, on a filing in between."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from ratefiling.filings.filing import FilingInputs
from ratefiling.filings.problems import Problem
from ratefiling.results.comparison import Step
from ratefiling.what_ifs.walk.parts import Move
from ratefiling.what_ifs.walk.plan import WalkPlan

Price = Callable[[Sequence[FilingInputs]], list[float | Problem]]  # Each filing's indicated change, or what stops it.
NOISE = 1e-12
OTHER = Move("other inputs", {}, reason="What no other step accounts for.")


def walk(plan: WalkPlan, start: float, end: float, price: Price) -> list[Step]:
    """`start` and `end` are the indicated changes of A and B themselves."""
    steps: list[Step] = []
    taken: list[Move] = []
    left = plan.moves

    def add(moves: list[Move], change: float, error: Problem | None = None) -> None:
        before = steps[-1].change if steps else start
        told = {note for step in steps for note in step.notes}
        held = [note for note in plan.mix([*taken, *moves]).notes if note not in told]
        steps.append(_step(moves, before, change, error, held))
        taken.extend(moves)

    while left:
        runs = list(accumulate([move] for move in left))
        results = price([plan.mix([*taken, *run]).filing for run in runs])
        for at, (move, result) in enumerate(zip(left, results, strict=True)):
            if isinstance(result, Problem):
                merged, change = _merged(plan, taken, left[at:], results[at:], price)
                add(merged, end if change is None else change, result)
                break
            add([move], result)
        left = [move for move in left if move not in taken]
    if abs(end - (steps[-1].change if steps else start)) > NOISE:
        add([OTHER], end)
    return steps


def _merged(
    plan: WalkPlan, taken: list[Move], left: list[Move], results: list[float | Problem], price: Price
) -> tuple[list[Move], float | None]:
    """The first move can't stand alone. It takes one later move that mends it, or else the next ones until they do."""
    first, *later = left
    if later and not isinstance(results[1], Problem):
        return left[:2], results[1]
    pairs = [[first, move] for move in later[1:]]
    tried = price([plan.mix([*taken, *pair]).filing for pair in pairs]) if pairs else []
    for moves, result in zip([*pairs, *accumulate([move] for move in left)], [*tried, *results], strict=True):
        if not isinstance(result, Problem):
            return moves, result
    return left, None


def _step(moves: list[Move], before: float, change: float, error: Problem | None, held: list[str]) -> Step:
    def joined(field: str, gap: str) -> str:
        texts = [(move.name, text) for move in moves if (text := getattr(move, field))]
        return gap.join(f"{name}: {text}" if len(moves) > 1 else text for name, text in texts)

    notes = [*(note for move in moves for note in move.notes), *held]
    if error:
        others = "the next" if len(moves) == 1 else ", ".join(move.name for move in moves[1:])
        notes.insert(0, f"The step for {moves[0].name} can't stand alone and is merged with {others}. {error.cause}")
    name, points = " + ".join(move.name for move in moves), round(100 * (change - before), 11) + 0.0
    return Step(name, points, change, joined("before", "; "), joined("after", "; "), joined("reason", "; "), notes)
