"""Has dbt compile a copy of a project's files, and turns its manifest into the data of a plan."""

import csv
import io
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ratefiling.engine.dbt_process import run_dbt
from ratefiling.engine.plan import STAGES, stage_of
from ratefiling.engine.private_folder import private_folder
from ratefiling.filings.problems import Failure

SAVED_PARSE = Path("target", "partial_parse.msgpack")
PROFILE = "{target: plan, outputs: {plan: {type: duckdb, path: ':memory:', threads: 1}}}"
DATABASE = '"memory".'  # How dbt then starts the name of each relation.
# dbt compiles no SQL for a seed, so an analysis asks the seed loader for it.
SEEDS_SQL = """
{%- set found = {} -%}
{%- for seed in (graph.nodes.values() if execute else []) if seed.resource_type == 'seed' -%}
    {%- do found.update({seed.unique_id: ratefiling.typed_seed(seed, 'seed_text')}) -%}
{%- endfor -%}
{{ tojson(found) }}
"""


def compile_project(files: Mapping[str, bytes], saved_parse: bytes | None) -> tuple[dict[str, Any], bytes]:
    """The plan's data, and dbt's parse, which shortens the next compilation."""
    with private_folder() as folder:
        written = {
            **files,
            "profiles.yml": f"ratefiling: {PROFILE}".encode(),
            "analyses/plan_seeds.sql": SEEDS_SQL.encode(),
            **({SAVED_PARSE.as_posix(): saved_parse} if saved_parse else {}),
        }
        for name, content in written.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        arguments = ["compile", "--select=resource_type:model plan_seeds", "--indirect-selection=empty"]
        arguments += ["--profile=ratefiling", "--no-populate-cache"]
        try:
            run_dbt(folder, arguments)
        except Failure:
            if not saved_parse:
                raise
            (folder / SAVED_PARSE).unlink(missing_ok=True)
            run_dbt(folder, arguments)
        manifest = json.loads((folder / "target" / "manifest.json").read_bytes())
        return _plan_data(manifest, files), (folder / SAVED_PARSE).read_bytes()


def _plan_data(manifest: dict[str, Any], files: Mapping[str, bytes]) -> dict[str, Any]:
    root = manifest["metadata"]["project_name"]
    seeds_sql = json.loads(manifest["nodes"][f"analysis.{root}.plan_seeds"]["compiled_code"])
    found = {key: node for key, node in manifest["nodes"].items() if node["resource_type"] in ("model", "seed")}
    nodes = []
    for key in _in_order(found):
        node, config = found[key], found[key]["config"]
        path = _path(node)
        is_seed = key in seeds_sql
        home = "" if node["package_name"] == root else f"dbt_packages/{node['package_name']}/"
        nodes.append(
            {
                "name": node["name"],
                "kind": "seed" if is_seed else node["language"],
                "package": node["package_name"],
                "path": path,
                "schema": node["schema"],
                "alias": node["alias"],
                "materialized": config["materialized"],
                "has_contract": config["contract"]["enforced"],
                "description": node["description"].strip(),
                "meta": config["meta"],
                "columns": [_column(column) for column in node["columns"].values()],
                "depends_on": [found[each]["name"] for each in _parents(node, found)],
                "code": seeds_sql[key] if is_seed else node["compiled_code"].replace(DATABASE, ""),
                "pre_hooks": [hook["sql"] for hook in config["pre-hook"]],
                "post_hooks": [hook["sql"] for hook in config["post-hook"]],
                "rows": _rows(files[home + path]) if is_seed else [],
            }
        )
    return {"nodes": nodes, "dbt_version": manifest["metadata"]["dbt_version"]}


def _in_order(nodes: dict[str, Any]) -> Iterator[str]:
    """Stage by stage, as far as their dependencies allow."""
    seen = set()

    def visit(key: str) -> Iterator[str]:
        if key not in seen:
            seen.add(key)
            for parent in _parents(nodes[key], nodes):
                yield from visit(parent)
            yield key

    ranks = {stage: rank for rank, stage in enumerate([*STAGES, ""])}
    for key in sorted(nodes, key=lambda key: (ranks[stage_of(_path(nodes[key]))], key)):
        yield from visit(key)


def _path(node: dict[str, Any]) -> str:
    return str(node["original_file_path"]).replace("\\", "/")


def _parents(node: dict[str, Any], nodes: dict[str, Any]) -> list[str]:
    return sorted({key for key in node["depends_on"].get("nodes", []) if key in nodes})


def _column(column: dict[str, Any]) -> dict[str, Any]:
    return {
        "name": column["name"],
        "description": column["description"].strip(),
        "data_type": column["data_type"] or "",
        "not_null": any(constraint["type"] == "not_null" for constraint in column["constraints"]),
        "meta": column["config"]["meta"],
    }


def _rows(content: bytes) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
