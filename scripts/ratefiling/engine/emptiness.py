"""Reads from a model's SQL which of its parents must have rows for it to have any.

Whatever this doesn't understand is taken to give rows, and so is always run.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any

import duckdb

from ratefiling.engine.nodes import Connection
from ratefiling.engine.plan import UnionBranch

# There may be rows only if every parent in one of these sets has some.
Needs = frozenset[frozenset[str]]
NOTHING: Needs = frozenset([frozenset()])
MOST_SETS = 200
# Outside all brackets, these belong to the whole query, which then can't be taken apart.
BINDING = {"except", "intersect", "order", "limit", "offset", "fetch"}


class QueryReader:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        functions = "select function_name, function_type, coalesce(macro_definition, '') from duckdb_functions()"
        found = connection.execute(functions).fetchall()
        self._aggregates = {name for name, kind, _ in found if kind == "aggregate"}
        calls = [(name, set(re.findall(r'(\w+)"?\(', text))) for name, kind, text in found if kind == "macro"]
        while more := {name for name, called in calls if called & self._aggregates} - self._aggregates:
            self._aggregates |= more

    def branches(self, code: str, parents: Mapping[str, str]) -> list[UnionBranch]:
        """The selects that `union all` joins, or else the whole. `parents` are names, by schema and table."""
        spans = _spans(code)
        scope = {relation.lower(): frozenset([frozenset([name])]) for relation, name in parents.items()}
        found = []
        for start, end in spans:
            [(text,)] = self._connection.execute(
                "select json_serialize_sql(?)", [code[: spans[0][0]] + code[start:end]]
            ).fetchall()
            statements = json.loads(text).get("statements", [])
            if len(statements) != 1:
                return []
            found.append(UnionBranch(start, end, sorted(map(sorted, self._query(statements[0]["node"], scope)))))
        return found

    def _query(self, node: dict[str, Any], scope: Mapping[str, Needs], is_inner: bool = False) -> Needs:
        named = node.get("cte_map", {}).get("map", [])
        scope = {**scope, **{each["key"].lower(): NOTHING for each in named}}
        for each in named:
            scope[each["key"].lower()] = self._query(each["value"]["query_node"], scope, is_inner)
        match node.get("setop_type", node["type"]):
            case "SELECT_NODE" if not self._may_total_nothing(node, is_inner):
                return self._table(node["from_table"], scope)
            case "RECURSIVE_CTE_NODE":
                return self._query(node["left"], scope, is_inner)
            case "UNION" | "UNION_BY_NAME":
                return _either(self._query(child, scope, is_inner) for child in node["children"])
            case "EXCEPT" | "INTERSECT":
                return self._query(node["children"][0], scope, is_inner)
        return NOTHING

    def _table(self, table: dict[str, Any], scope: Mapping[str, Needs]) -> Needs:
        if table["type"] == "BASE_TABLE":
            return scope.get(".".join(table["qualified_name"]["path"]).lower(), NOTHING)
        if table["type"] == "SUBQUERY":
            return self._query(table["subquery"]["node"], scope, is_inner=True)
        if table["type"] != "JOIN":
            return NOTHING
        left, right = self._table(table["left"], scope), self._table(table["right"], scope)
        match table["ref_type"] if table["ref_type"] == "POSITIONAL" else table["join_type"]:
            case "INNER" | "SEMI":
                return _both(left, right)
            case "LEFT" | "ANTI":
                return left
        return _either([left, right])

    def _may_total_nothing(self, select: dict[str, Any], is_inner: bool) -> bool:
        """An aggregate with no groups gives one row, even of none."""
        if groups := select["group_sets"]:
            return not all(groups)
        if select["aggregate_handling"] != "STANDARD_HANDLING":
            # `group by all` makes no group of a constant, or of a column of an outer query.
            return is_inner or select["select_list"][0].get("column_names", [])[-1:] != ["filing_id"]
        parts = [select[name] for name in ("select_list", "modifiers", "qualify")]
        return bool(select["having"]) or not self._aggregates.isdisjoint(_called(parts))


def _called(part: object) -> Iterator[str]:
    if isinstance(part, dict):
        if part.get("class") == "FUNCTION":
            yield part["function_name"].lower()
        part = list(part.values())
    for each in part if isinstance(part, list) else ():
        yield from _called(each)


def _either(all_needs: Iterable[Needs]) -> Needs:
    sets: Needs = reduce(frozenset.union, all_needs)
    return frozenset(each for each in sets if not any(other < each for other in sets))


def _both(left: Needs, right: Needs) -> Needs:
    if len(left) * len(right) > MOST_SETS:
        return min(left, right, key=len)
    return _either([frozenset(one | other for one in left for other in right)])


def _spans(code: str) -> list[tuple[int, int]]:
    """Where each select of the outermost `union all` starts and ends. Before the first is any `with`."""
    data, depth, outer = code.encode(), 0, []
    for (start, kind), (end, _) in pairwise([*duckdb.tokenize(code), (len(data), None)]):
        word = data[start:end].strip().decode().lower()
        depth += (word.count("(") - word.count(")")) * (kind == duckdb.token_type.operator)
        if not depth and kind == duckdb.token_type.keyword:
            outer.append((word, len(data[:start].decode())))
    words = [word for word, _ in outer]
    unions = [index for index, word in enumerate(words) if word == "union"]
    first = next((index for index, word in enumerate(words) if word in ("select", "from", "values")), len(words))
    is_plain = all(words[index + 1 : index + 3] in (["all", "select"], ["all", "from"]) for index in unions)
    if not unions or not is_plain or first > unions[0] or BINDING.intersection(words):
        return [(0, len(code))]
    starts = [outer[index][1] for index in (first, *(index + 2 for index in unions))]
    return list(zip(starts, [*(outer[index][1] for index in unions), len(code)], strict=True))
