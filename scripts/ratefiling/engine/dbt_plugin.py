"""Named in profiles.yml, so that it runs inside plain dbt."""

from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin

from ratefiling.engine.garbage import collect_seldom


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        collect_seldom()
