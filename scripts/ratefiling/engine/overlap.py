"""Runs nodes that don't depend on each other at the same time."""

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager

from ratefiling.engine.plan import Node

NODES_AHEAD = 32  # How far past a waiting node another may start.


@contextmanager
def overlapped(nodes: Sequence[Node], work: Callable[[Node], str], at_once: int) -> Iterator[Callable[[Node], str]]:
    """Gives a function that waits for a node's work, and raises what it or that of a parent raised."""
    turns, stopped = threading.Semaphore(at_once), threading.Event()
    futures: dict[str, Future[str]] = {}

    def when_ready(node: Node, awaited: Sequence[Future[str]]) -> str:
        for future in awaited:
            future.result()
        with turns:
            return "" if stopped.is_set() else work(node)

    with ThreadPoolExecutor(NODES_AHEAD) as pool:
        try:
            last_alone: list[str] = []
            last_python: list[str] = []
            for node in nodes:
                # A hook may change a setting of the whole database, so its node runs alone.
                is_alone = bool(node.pre_hooks or node.post_hooks)
                awaited = list(futures) if is_alone else [*node.depends_on, *last_alone]
                if node.kind == "python":  # Two threads that import NumPy at once may get it half made.
                    awaited, last_python = awaited + last_python, [node.name]
                futures[node.name] = pool.submit(when_ready, node, [futures[name] for name in awaited])
                last_alone = [node.name] if is_alone else last_alone
            yield lambda node: futures[node.name].result()
        finally:
            stopped.set()
