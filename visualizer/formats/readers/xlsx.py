"""Excel workbooks."""

import io
import warnings
from contextlib import closing

import openpyxl

from visualizer.core.errors import InputError
from visualizer.formats.builder import Builder
from visualizer.formats.limits import shown
from visualizer.formats.names import spaced
from visualizer.formats.tables import columns, table
from visualizer.formats.tables.rows import from_cells

_MAX_ROWS = 1_048_576  # Excel's own limit
_MAX_CELLS = 20_000_000  # empty ones between others count, since they take memory too
_TOO_LARGE = f"the workbook is past the limit of {_MAX_CELLS:,} cells or {_MAX_ROWS:,} rows"

Sheets = dict[str, list[list[str]]]


def read(data: bytes, builder: Builder) -> None:
    builder.unit, cells = "row", _load(data, computed=False)
    values = _load(data, computed=True) if any(map(_formulas, cells.values())) else cells
    sheets = {name: from_cells(rows, range(1, len(rows) + 1), builder) for name, rows in values.items()}
    if not (filled := [name for name, rows in sheets.items() if rows]):
        raise InputError("the workbook is empty")
    headed = [name for name in filled if any(map(columns.named_ends, sheets[name].top(10)))] or filled
    wide = [name for name in headed if any(len(row) - row.count("") > 2 for row in sheets[name].top(10))] or headed
    name = builder.options.get("sheet") or wide[0]
    if name not in sheets:
        raise builder.fault(0, f"there is no sheet {shown(name)}: use {', '.join(map(shown, filled))}")
    if others := [(other, f"Sheet {shown(other)}") for other in filled if other != name]:
        builder.notice(f"sheet {shown(name)} read, of {len(filled)}", "sheet", *others[:8])
    # A formula may well compute an empty text, but if all do, the program that wrote them never ran them.
    if (formulas := _formulas(cells[name])) and not any(values[name][row][at] for row, at in formulas):
        raise builder.fault(formulas[0][0] + 1, "a formula has no stored result: save it again from a spreadsheet")
    builder.line = 0
    table.read(sheets[name], builder)


def _formulas(rows: list[list[str]]) -> list[tuple[int, int]]:
    return [(number, at) for number, row in enumerate(rows) for at, cell in enumerate(row) if cell.startswith("=")]


def _load(data: bytes, *, computed: bool) -> Sheets:
    sheets, size = Sheets(), 0
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)) as book,
        ):
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # the stated size is often wrong
                rows = sheets[sheet.title] = []
                for row in sheet.iter_rows(values_only=True):
                    size += len(row) + 1
                    if size > _MAX_CELLS or len(rows) >= _MAX_ROWS:
                        raise InputError(_TOO_LARGE)
                    rows.append([_text(value) for value in row])
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever a damaged part causes
        raise InputError("this is not an xlsx workbook, or it is damaged") from None
    return sheets


def _text(value: object) -> str:
    # A cell holds a double, and the shortest text for it is what was typed.
    text = repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return "" if value is None else spaced(text).strip()
