"""Named in profiles.yml. dbt keeps most of what it allocates, so Python's frequent garbage collection only slows it."""

import gc
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        gc.set_threshold(100_000)
