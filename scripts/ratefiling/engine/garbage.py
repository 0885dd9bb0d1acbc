"""dbt and the reports keep most of what they allocate, so Python's frequent garbage collection only slows them."""

import gc


def collect_seldom() -> None:
    gc.set_threshold(100_000)
