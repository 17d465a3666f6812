"""A batch's answers as the columns that follow the caller's own."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from valveflow.kinds.shared.display import rounded
from valveflow.kinds.shared.kind import Kind
from valveflow.kinds.shared.wording import plain_words
from valveflow.reports import naming
from valveflow.reports.pricing import Line
from valveflow.reports.remarks import JOB_FIELDS
from valveflow.tables.files.grid import Cell, unambiguous
from valveflow.tables.headers.engine import RESULT, is_result
from valveflow.tables.lists.case_table import Table
from valveflow.units.table import BY_SYMBOL

Results = dict[str, Any]
"""One row's results by label. A quantity is a pair of value and unit."""

# In the order of the columns, which programs rely on: a new one goes last. Another kind's own results follow them.
_LABELS = (
    *("status", "valve", "valve type", "valve size", "rated Cv", "Cv", "Kv", "flow", "pressure drop", "travel (%)"),
    *("choked", "regime", "outlet velocity", "outlet Mach", "noise (dB(A))", "deviation from IEC (%)"),
    *("warnings", "errors", "assumptions", "part number", "class", "required class", "quantity", "unit price"),
    *("line total", "currency", "project", "revision", "date", "closest", "description", "deviations"),
    *("body material", "required thrust", "required torque", "actuator", "actuator price"),
)
_IN_ONE_UNIT = ("pressure drop", "outlet velocity")
_ALWAYS = ("status", "Cv", "warnings", "errors")
STATUS, WARNINGS, ERRORS = (f"{RESULT} {label}" for label in ("status", "warnings", "errors"))
PRICES = tuple(f"{RESULT} {label}" for label in ("unit price", "actuator price", "line total"))
QUANTITY, ASSUMPTIONS = f"{RESULT} quantity", f"{RESULT} assumptions"


def of_calculation(answer: dict[str, Any], unknown: str) -> Results:
    """The result columns of a calculation's row."""
    results = _of_point(answer) | {"assumptions": _sentences(answer["assumptions"], " ")}
    if unknown == "flow":
        results["flow"] = _pair(answer["flow"])
    if "iec_comparison" in answer:
        results["deviation from IEC (%)"] = answer["iec_comparison"]["deviation_percent"]
    return results


def of_other_kind(answer: dict[str, Any], kind: Kind) -> Results:
    """The result columns of a row of another kind of calculation."""
    results: Results = {"status": "ok"}
    for name in filter(answer.__contains__, kind.results):
        value, label = answer[name], plain_words.words(name.removesuffix("_percent"))
        if isinstance(value, dict):
            results[label] = _pair(value)
        elif isinstance(value, bool | str):
            results[label] = naming.figure(name, value)
        else:
            results[f"{label} (%)" if name.endswith("_percent") else label] = float(value)
    return results | {
        "warnings": _sentences(answer["warnings"], "\n"),
        "assumptions": _sentences(answer["assumptions"], " "),
    }


def of_selection(answer: dict[str, Any], case: int, lines: list[Line], *, for_a_customer: bool) -> Results:
    """The result columns of the row of one case of a selection. `lines` are its valve's and its actuator's."""
    valve = answer.get("selected", {})
    warnings = (valve["cases"][case]["warnings"] if valve else []) + naming.tag_warnings(answer)
    worded = plain_words.sentence if for_a_customer else str
    results: Results = {
        "warnings": "\n".join(worded(entry["message"]) for entry in warnings),
        "assumptions": " ".join(worded(entry["message"]) for entry in answer["assumptions"]),
        "deviations": "\n".join(map(naming.deviation, answer["deviations"])),
        "required class": f"Class {answer['required_class']}" if "required_class" in answer else "",
        **{name: answer.get(name) for name in JOB_FIELDS},
    }
    if valve:
        results = _of_point(valve["cases"][case]) | results | _of_valve(valve, lines)
        results |= _prices(lines, is_first=case == 0)
    else:
        results |= {"status": "no valve fits", "errors": naming.nearest_valve(answer)}
    # The quantity and the total are on a tag's first row only, so that their columns can be summed.
    if case == 0 and ("quantity" in answer or "unit price" in results):
        results["quantity"] = float(answer.get("quantity", 1))
    return {label: value for label, value in results.items() if value not in (None, "")}


def with_ids(answer: dict[str, Any], results: Results, uploaded: Collection[str]) -> Results:
    """A selection's row as a program reads it, with ids and codes. The ids of `uploaded` catalogues are left off."""

    def id_of(valve: dict[str, Any]) -> str:
        catalog, _, own = valve["id"].partition(".")
        return str(own if catalog in uploaded else valve["id"])

    if not (valve := answer.get("selected")):
        return results | {"closest": ", ".join(map(id_of, answer["closest"]))}
    size, rating = (re.sub(r"(?<=[DP]N)(?=\d)", " ", results.get(label, "")) for label in ("valve size", "class"))
    codes = {"valve": id_of(valve), "valve type": valve["type"], "valve size": size, "description": results["valve"]}
    return results | codes | ({"class": rating} if rating else {})


def _of_valve(valve: dict[str, Any], lines: list[Line]) -> Results:
    """The columns that describe the selected valve and its actuator."""
    return {
        "valve": lines[0].description,
        "valve type": plain_words.words(valve["type"]),
        "valve size": naming.size(valve["size"]),
        "rated Cv": valve["cv"],
        "part number": valve.get("part_number"),
        "class": naming.rating(valve),
        "body material": naming.material(valve.get("body_material", "")),
        "required thrust": _pair(valve["required_thrust"]) if "required_thrust" in valve else None,
        "required torque": _pair(valve["required_torque"]) if "required_torque" in valve else None,
        "actuator": lines[1].description if lines[1:] else "",
    }


def _prices(lines: list[Line], *, is_first: bool) -> Results:
    """The price columns, all in one currency: the quotation's, or the valve's own where there is no rate."""
    currency = next((line.currency for line in lines if line.unit_price is not None), "")
    results: Results = {"currency": currency}
    for label, line in zip(("unit price", "actuator price"), lines, strict=False):
        if line.unit_price is not None and line.currency == currency:
            results[label] = float(line.unit_price)
    if is_first and (totals := [line.total for line in lines if line.total is not None and line.currency == currency]):
        results["line total"] = float(sum(totals))
    return results


def of_errors(errors: list[dict[str, Any]], row: int | None) -> Results:
    """The results of a row that failed. `row` is its number, if the errors may be of other rows of its tag."""
    # A cell's address is left out: the rows move when titles are dropped from a workbook.
    words = (
        ("" if row in (None, error.get("row", row)) else "In another row of this tag, ")
        + ": ".join(filter(None, (naming.place(error), naming.cause(error))))
        for error in errors
    )
    return {"status": "error", "errors": "\n".join(words)}


def _of_point(answer: dict[str, Any]) -> Results:
    outlet = answer.get("outlet", {})
    results = {
        "status": "ok",
        "Cv": answer["cv"],
        "Kv": answer["kv"],
        "pressure drop": _pair(answer["pressure_drop"]),
        "travel (%)": answer.get("travel_percent"),
        "choked": "yes" if answer["choked"] else "no",
        "regime": answer.get("regime"),
        "outlet velocity": _pair(outlet["velocity"]) if "velocity" in outlet else None,
        "outlet Mach": outlet.get("mach"),
        "noise (dB(A))": answer.get("noise", {}).get("level_dba"),
        "warnings": _sentences(answer["warnings"], "\n"),
    }
    return {label: value for label, value in results.items() if value is not None}


def _pair(quantity: dict[str, Any]) -> tuple[float, str]:
    return quantity["value"], quantity["unit"]


def _sentences(entries: list[dict[str, str]], between: str) -> str:
    return between.join(entry["message"] for entry in entries)


class Report:
    """A table with its results. `results` is by position among the table's rows."""

    def __init__(self, table: Table, results: dict[int, Results]) -> None:
        self._table, self._results = table, results
        self._own = [index for index, header in enumerate(table.headers) if not is_result(header.text)]
        self._columns = list(_columns(results.values()))
        self.own_columns = len(self._own)
        self.headers = [table.headers[index].text for index in self._own]
        self.headers += [f"{RESULT} {label} ({unit})" if unit else f"{RESULT} {label}" for label, unit in self._columns]
        self.titles = [row.cells for row in table.titles]
        self.file_mark = table.mark
        self.separator = table.separator or (";" if table.mark == "comma" else ",")
        self.mark = (
            "comma" if table.mark == "comma" or (table.mark == "unclear" and table.separator == ";") else "point"
        )

    def rows(self) -> Iterator[list[Cell]]:
        """Each row's cells: the caller's own, then the results."""
        for position, row in enumerate(self._table.rows):
            cells, result = row.cells, self._results.get(position, {}).get
            own = [cells[index] if index < len(cells) else "" for index in self._own]
            yield own + [
                _in_unit(result(label), label, unit) if unit else result(label, "") for label, unit in self._columns
            ]

    def csv_rows(self) -> Iterator[list[Cell]]:
        """The header and the rows, with numbers written so that the CSV file can be read again."""
        yield list(self.headers)
        for row in self.rows():
            # A number such as 1.013 would be ambiguous when the file is read again.
            yield [unambiguous(cell, self.mark) if type(cell) is float and self.file_mark else cell for cell in row]


def _columns(rows: Iterable[Results]) -> Iterator[tuple[str, str]]:
    """Each column's label and unit. A quantity has a column for each of its units, which may differ in kind."""
    units: dict[str, Counter[str]] = {label: Counter() for label in _ALWAYS}
    shapes = Counter(
        tuple([(label, type(value) is tuple and value[1]) for label, value in row.items()]) for row in rows
    )
    for shape, count in shapes.items():
        for label, unit in shape:
            units.setdefault(label, Counter())[unit or ""] += count
    for label in dict.fromkeys((*_LABELS, *units)):
        found = list(units.get(label, ())) or [""] * (label in _ALWAYS)
        if label in _IN_ONE_UNIT:  # the most usual of each kind
            found = list(
                {BY_SYMBOL[unit].kind: unit for unit in sorted(found, key=lambda unit: units[label][unit])}.values()
            )
        yield from ((label, unit) for unit in found)


def _in_unit(pair: tuple[float, str] | None, label: str, unit: str) -> Cell:
    if pair is None:
        return ""
    if pair[1] == unit:
        return pair[0]
    if label in _IN_ONE_UNIT and (own := BY_SYMBOL[pair[1]]).kind == BY_SYMBOL[unit].kind:
        return rounded(pair[0] * own.scale / BY_SYMBOL[unit].scale)
    return ""
