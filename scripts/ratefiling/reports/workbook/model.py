"""Gives each number of the exhibits its formula, once every sheet is laid out."""

from collections import deque
from collections.abc import Sequence
from typing import Any

from ratefiling.derivations.conditions import with_conditions
from ratefiling.derivations.scope import declaration_of
from ratefiling.derivations.terms import Constant, Members, Operand, Operation, Term, operands_in
from ratefiling.derivations.values import value_of
from ratefiling.filings.declarations import models
from ratefiling.reports.document import Book, Number
from ratefiling.reports.shown import ShownResults
from ratefiling.reports.workbook.formats import Formats, cell_value, number_code
from ratefiling.reports.workbook.formulas import excel
from ratefiling.reports.workbook.inputs import InputSheets
from ratefiling.reports.workbook.listing import Listing
from ratefiling.reports.workbook.places import Place, Places, span
from ratefiling.text.words import titled

Ends = tuple[Place, Place]


class LiveModel:
    def __init__(
        self, results: ShownResults, formats: Formats, inputs: InputSheets, workings: Listing, pasted: Listing
    ) -> None:
        self.inputs = inputs
        self.watched: dict[Operand, str] = {}  # What a pasted value rests on, and that value's name.
        self._derivations, self._formats, self._workings, self._pasted = results.derivations, formats, workings, pasted
        self._places = Places()
        self._shown: list[tuple[Place, Number, str, str]] = []
        self._worked: set[Place] = set()
        self._waiting: deque[Operand] = deque()
        self._columns: dict[Any, list[Ends]] = {}
        self._kept: list[tuple[Members, ...]] = []  # So that no id is used again.
        self._constants: dict[Constant, Place] = {}
        self._current: Operand | None = None

    def show(self, place: Place, number: Number, row_style: str, name: str, is_worked: bool) -> None:
        """A figure is at home on a line that prints its formula, and otherwise where the book places it."""
        if is_worked:
            self._worked.add(place)
        self._shown.append((place, number, row_style, name))

    def write(self, book: Book) -> None:
        terms = [self._derivations.operand(key) if (key := n.key or n.shows) else n.term for _, n, _, _ in self._shown]
        homes = self._places.homes
        ranks: dict[Operand, tuple[bool, ...]] = {}
        for (place, number, _, _), term in zip(self._shown, terms, strict=True):
            if isinstance(term, Operand) and number.form != "change":
                self._places.show(term, place)
                usual = book.places.get(number.key or ())
                rank = place in self._worked, bool(usual and usual.anchor == place.exhibit)
                if not term.is_input and rank > ranks.get(term, (False,)):
                    homes[term], ranks[term] = place, rank
        for (place, number, row_style, name), term in zip(self._shown, terms, strict=True):
            formula, look = self._shown_formula(place, number, term, name)
            style = self._formats.get(
                row_style, look, number.fill, *(each.kind for each in number.remarks), code=number_code(number)
            )
            place.sheet.write_formula(place.row, place.column, formula, style, cell_value(number))
        self.finish()

    def finish(self) -> None:
        """Writes the steps that formulas have asked for and no exhibit shows."""
        while self._waiting:
            operand = self._waiting.popleft()
            place = self._places.homes[operand]
            self._workings.formula(place, self._own_formula(operand, place)[0], operand.value)

    def _shown_formula(self, place: Place, number: Number, term: Term | None, name: str) -> tuple[str, str]:
        if term is None:
            return self._pasted.constant(place.sheet.name, name, cell_value(number)).seen_from(place.sheet), "pasted"
        if isinstance(term, Operand) and self._places.homes.get(term) == place:
            return self._own_formula(term, place)
        self._current = None
        if number.form == "change":
            return excel(Operation("-", (term, Constant(1))), place, self), ""
        if isinstance(term, Operand):
            return self.reference(term, place._replace(exhibit="")), "linked"
        return excel(term, place, self), ""

    def _own_formula(self, operand: Operand, at: Place) -> tuple[str, str]:
        found, self._current = self._derivations.of(operand), operand
        if found.term is None:
            self._watch(operand)
            names = self._derivations.label(operand), self._derivations.describe(operand)
            return self._pasted.constant(*names, operand.value).seen_from(at.sheet), "pasted"
        term = found.step if found.step in self._places.homes else with_conditions(self._derivations, operand)
        term = term or found.term
        if found.decimals and getattr(term, "function", "") != "apportion":
            term = Operation("round", (term, found.decimals))
        formula = excel(term, at, self)
        return formula, "linked" if isinstance(term, Operand) and "!" in formula else ""

    def _watch(self, operand: Operand) -> None:
        declared = declaration_of(operand.record.table, operand.column)
        residual = declared and declared.meta.get("residual")
        for each in [Operand(operand.record, residual)] if residual else self._derivations.of(operand).cites:
            if not each.is_input and each.value is not None:
                self.watched.setdefault(each, self._derivations.label(operand))

    def place(self, operand: Operand, at: Place) -> Place:
        """The nearest cell that shows it. One that is shown nowhere gets a line of the workings."""
        if operand.is_input and self._current:
            self.inputs.live.add(operand)
        if found := self._places.nearby(operand, at) or self._places.homes.get(operand):
            return found
        if operand.is_input:
            return self.inputs.place(operand)
        self._places.homes[operand] = self._workings.line(
            self._derivations.label(operand), self._derivations.describe(operand)
        )
        self._waiting.append(operand)
        return self._places.homes[operand]

    def reference(self, operand: Operand, at: Place) -> str:
        place = self.place(operand, at)
        text = place.seen_from(at.sheet)
        if not place.exhibit and self.inputs.is_blank(operand) and operand.value:
            return f'IF({text}="",{operand.value:.15g},{text})'  # The column's default.
        return text

    def constant(self, term: Constant, at: Place) -> str:
        """A fraction that dates decide is a pasted value. A key or a whole count stands in the formula."""
        if (
            term.name
            and isinstance(term.value, float)
            and not any(term.name in each.grain for each in models().values())
        ):
            if term not in self._constants:
                owner = self._derivations.describe(self._current) if self._current else ""
                self._constants[term] = self._pasted.constant(titled(term.name), owner, term.value)
            return self._constants[term].seen_from(at.sheet)
        return f"({term.value:.15g})" if term.value < 0 else f"{term.value:.15g}"

    def working_columns(self, columns: tuple[Members, ...]) -> list[Ends]:
        """A line of the workings for each member, and a column for each argument."""
        key = tuple(map(id, columns)) if len(columns[0].terms) > 50 else columns  # Hashing long ones would be slow.
        if key not in self._columns:
            firsts = self._lines_for(columns[0])
            for offset, members in enumerate(columns):
                for first, member in zip(firsts, members.terms, strict=True):
                    place = first._replace(column=first.column + offset)
                    self._workings.formula(place, excel(member, place, self), value_of(member))
            ends = [firsts[0], firsts[-1]]
            self._columns[key] = [
                (ends[0]._replace(column=ends[0].column + at), ends[1]._replace(column=ends[1].column + at))
                for at in range(len(columns))
            ]
            self._kept.append(columns)
        return self._columns[key]

    def working_units(self, parts: Members, scale: int) -> list[Ends]:
        """Each part in units of its last place, and what is left over. Eight places clear binary noise."""
        if (parts, scale) not in self._columns:
            units = self._lines_for(parts)
            remainders = [place._replace(column=place.column + 1) for place in units]
            for part, unit, remainder in zip(parts.terms, units, remainders, strict=True):
                value, own = round(value_of(part) * scale, 8), unit.seen_from(unit.sheet)
                self._workings.formula(
                    unit, f"ROUND({excel(Operation('*', (part, Constant(scale))), unit, self)},8)", value
                )
                self._workings.formula(remainder, f"ROUND({own}-INT({own}),8)", round(value % 1, 8))
            self._columns[parts, scale] = [(units[0], units[-1]), (remainders[0], remainders[-1])]
        return self._columns[parts, scale]

    def working_names(self, title: str, names: Sequence[str]) -> str:
        """The range of a chart's labels."""
        places = [self._workings.line(title, name)._replace(column=1) for name in names]
        return f"={span(places[0], places[-1], None)}" if places else ""

    def _lines_for(self, members: Members) -> list[Place]:
        name = f"Terms of {self._derivations.label(self._current).lower()}" if self._current else "Terms"
        firsts = (next(iter(operands_in(member)), None) for member in members.terms)
        return [self._workings.line(name, self._derivations.describe(first) if first else "") for first in firsts]
