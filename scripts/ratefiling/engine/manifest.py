"""Turns dbt's manifest into the data of a plan."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ratefiling.engine.plan import STAGES, stage_of

DATABASE = '"memory".'  # How dbt starts the name of each relation.


def plan_data(manifest: dict[str, Any], files: Mapping[str, bytes], obstacles: Mapping[str, str]) -> dict[str, Any]:
    """The root project's models, and all that they read. `obstacles` are by path."""
    root = manifest["metadata"]["project_name"]
    seeds_sql = json.loads(manifest["nodes"][f"analysis.{root}.plan_seeds"]["compiled_code"])
    found = {key: node for key, node in manifest["nodes"].items() if node["resource_type"] in ("model", "seed")}
    nodes = []
    own = [
        key
        for key, node in found.items()
        if node["package_name"] == root and (root == "ratefiling" or key not in seeds_sql)
    ]
    for key in _in_order(found, own):
        node, config = found[key], found[key]["config"]
        path = _path(node)
        is_seed = key in seeds_sql
        is_own = node["package_name"] == root
        obstacle = obstacles.get(path, "") if is_own else f"It belongs to the package {node['package_name']}."
        try:
            rows = _rows(files[path]) if is_seed and is_own else []
        except (ValueError, csv.Error) as error:
            rows, obstacle = [], f"It is not a UTF-8 CSV file with rows of equal length: {error}."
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
                "code": seeds_sql[key] if is_seed else node.get("compiled_code", "").replace(DATABASE, ""),
                "pre_hooks": [hook["sql"] for hook in config["pre-hook"]],
                "post_hooks": [hook["sql"] for hook in config["post-hook"]],
                "rows": rows,
                "obstacle": obstacle,
            }
        )
    return {"nodes": nodes, "dbt_version": manifest["metadata"]["dbt_version"]}


def _in_order(nodes: dict[str, Any], wanted: Iterable[str]) -> Iterator[str]:
    """Stage by stage, as far as their dependencies allow."""
    seen = set()

    def visit(key: str) -> Iterator[str]:
        if key not in seen:
            seen.add(key)
            for parent in _parents(nodes[key], nodes):
                yield from visit(parent)
            yield key

    ranks = {stage: rank for rank, stage in enumerate([*STAGES, ""])}
    for key in sorted(wanted, key=lambda key: (ranks[stage_of(_path(nodes[key]))], key)):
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
    header, *lines = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), strict=True)
    return [dict(zip(header, cells, strict=True)) for cells in lines if cells]
