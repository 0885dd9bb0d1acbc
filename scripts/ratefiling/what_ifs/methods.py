"""Changes to the methods of estimating ultimate losses: the setting `methods`, and a review's alternatives."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ratefiling.filings import schema
from ratefiling.filings.filing import FilingInputs, InputRow
from ratefiling.text.spelling import folded, match, suggestion
from ratefiling.text.words import spoken
from ratefiling.what_ifs.alternative import Alternative
from ratefiling.what_ifs.paths import REASON, BadSetting, Setting, rows_at
from ratefiling.what_ifs.variants import Changes, removed, updated, where, whole

WEIGHTS, RATIOS = "method_weights", "expected_loss_ratios"
ALWAYS_COMPUTED = ("paid", "incurred", "average")
MethodScope = tuple[str, str]  # A segment and a year. A blank is every one.


def scope_of(row: InputRow) -> MethodScope:
    return row.get("segment", ""), str(whole(row["origin_year"])) if row.get("origin_year") else ""


def _within(inner: MethodScope, outer: MethodScope) -> bool:
    return all(part in ("", own) for own, part in zip(inner, outer, strict=True))


def with_weights(filing: FilingInputs, rows: list[InputRow]) -> Changes:
    """The selections of a method that is no longer computed go with it."""
    gone = [row for row in where(filing, "selections", quantity="ultimate_losses") if _is_gone(row, rows)]
    return {WEIGHTS: rows} | (removed(filing, "selections", gone) if gone else {})


def reweighted(filing: FilingInputs, rows: list[InputRow], scope: MethodScope = ("", "")) -> Changes:
    """These rows decide the scope, in place of all within it."""
    kept = [row for row in filing.rows(WEIGHTS) if not _within(scope_of(row), scope)]
    # A year's rows would win over the segment's.
    years = {year for segment, year in map(scope_of, kept) if not segment} if scope[0] and not scope[1] else set()
    added = [row | {"segment": scope[0], "origin_year": year} for year in sorted({scope[1], *years}) for row in rows]
    return with_weights(filing, kept + added)


def _is_gone(selection: InputRow, weights: list[InputRow]) -> bool:
    own = scope_of({"segment": selection.get("segment", ""), "origin_year": selection.get("year", "")})
    scopes = [scope for scope in map(scope_of, weights) if _within(own, scope)]
    winner = max(scopes, key=lambda scope: (bool(scope[1]), bool(scope[0])), default=None)
    return selection.get("item") not in [
        *ALWAYS_COMPUTED,
        *(row["method"] for row in weights if scope_of(row) == winner),
    ]


def set_methods(filing: FilingInputs, setting: Setting) -> Changes:
    """methods[.SEGMENT][.YEAR]=METHOD[:WEIGHT] ..."""
    parts = list(setting.parts)
    year = parts.pop() if parts and re.fullmatch("[0-9]{4}", parts[-1]) else ""
    if len(parts) > 1 or not setting.value:
        raise BadSetting("Write methods.SEGMENT.YEAR=bf_paid:1 incurred:3. The segment, year and weights are optional.")
    if year:
        rows_at(filing, schema.tables()["experience_years"], [year])
    scope = folded("".join(parts)), year
    if setting.is_off:
        if not any(_within(scope_of(row), scope) for row in filing.rows(WEIGHTS)):
            raise BadSetting(f"{filing.filing_id} has no {WEIGHTS} there.")
        return reweighted(filing, [], scope)
    known, rows = schema.tables()[WEIGHTS].columns["method"].keywords, []
    for entry in re.split(r",\s+|,(?![0-9])|\s+", re.sub(r"\s*:\s*", ":", setting.value)):
        name, _, weight = entry.partition(":")
        if not (method := match(name, known)):
            raise BadSetting(f"There is no method {name!r}. {suggestion(name, known)}")
        rows.append({"method": method, "weight": weight or "1", "reason": REASON})
    return reweighted(filing, rows, scope)


def methods_undone(filing: FilingInputs) -> Iterator[Alternative]:
    label = "Method weights removed: paid and incurred development in every year"
    yield Alternative("no_method_weights", "development", label, reweighted(filing, []))
    for scope in dict.fromkeys(filter(any, map(scope_of, filing.rows(WEIGHTS)))):
        changes = with_weights(filing, [row for row in filing.rows(WEIGHTS) if scope_of(row) != scope])
        label = f"Method weights for {', '.join(map(spoken, filter(None, scope)))} removed"
        yield Alternative(" ".join(["no_method_weights", *scope]), "development", label, changes)
    for row in filing.rows("indication") if _names(filing, "cape_cod") else []:
        for column in ("cape_cod_decay", "cape_cod_trend"):
            if float(row.get(column) or 1) != 1:
                changes = updated(filing, "indication", [row], **{column: "1"})
                yield Alternative(f"no_{column}", "development", f"{spoken(column)} ({row[column]}) removed", changes)


def other_methods(filing: FilingInputs) -> Iterator[Alternative]:
    for name, label, weight in (
        ("paid_only", "Paid development only", "1"),
        ("incurred_only", "Incurred development only", "0"),
        ("paid_and_incurred", "Paid and incurred development weighted equally", "0.5"),
    ):
        changes = updated(filing, "indication", filing.rows("indication"), paid_weight=weight)
        yield Alternative(name, "development", label, changes | reweighted(filing, []))
    # Without a trend of the filing's own, Cape Cod would mostly price the lack of one.
    if _names(filing, "cape_cod") or filing.rows("indication")[0].get("cape_cod_trend"):
        for measure in ("paid", "incurred"):
            changes = reweighted(filing, [{"method": f"cape_cod_{measure}", "weight": "1"}])
            yield Alternative(f"cape_cod_{measure}", "development", f"Cape Cod on {measure} losses only", changes)
    if filing.rows(RATIOS):
        yield from _from_expected_ratios(filing)


def _from_expected_ratios(filing: FilingInputs) -> Iterator[Alternative]:
    scopes = set(map(scope_of, filing.rows(RATIOS)))
    for measure in ("paid", "incurred"):
        rows = [row for row in filing.rows(WEIGHTS) if scope_of(row) not in scopes]
        rows += [
            {"segment": segment, "origin_year": year, "method": f"bf_{measure}", "weight": "1"}
            for segment, year in sorted(scopes)
        ]
        label = f"Bornhuetter-Ferguson on {measure} losses only, wherever there is an expected loss ratio"
        yield Alternative(f"bf_{measure}", "development", label, with_weights(filing, rows))
    for direction, factor in (("higher", Decimal("1.1")), ("lower", Decimal("0.9"))):
        ratios = [row | {"ratio": str(Decimal(row["ratio"]) * factor)} for row in filing.rows(RATIOS)]
        label = f"Every expected loss ratio a tenth {direction}"
        yield Alternative(f"expected_losses_{direction}", "development", label, {RATIOS: ratios})


def _names(filing: FilingInputs, family: str) -> bool:
    return any(row["method"].startswith(family) for row in filing.rows(WEIGHTS))
