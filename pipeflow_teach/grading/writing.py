"""Writes CSV files and Excel workbooks, in which text is never taken for a formula."""

import csv
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

from pipeflow_teach.grading.safe_text import csv_cell, printable
from pipeflow_teach.saving import replacing


def write_csv(path: Path, rows: Iterable[Sequence[str]], *, encoding: str = "utf-8") -> None:
    with replacing(path) as draft, draft.open("w", encoding=encoding, newline="") as file:
        csv.writer(file).writerows([csv_cell(cell) for cell in row] for row in rows)


def write_workbook(
    path: Path,
    widths: Mapping[str, int],
    sheets: Mapping[str, Sequence[Sequence[str | float | None]]],
    to_fill: Collection[str],
) -> None:
    """An Excel workbook whose worksheets share their columns. Those `to_fill` are tinted."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, PatternFill

    book = Workbook()
    book.remove(book.active)
    tint, wrap = PatternFill("solid", fgColor="FFF6DF"), Alignment(wrap_text=True, vertical="top")
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "C2"
        for column, (name, width) in enumerate(widths.items(), 1):
            head = sheet.cell(1, column, name)
            head.font, sheet.column_dimensions[head.column_letter].width = Font(bold=True), width
            for number, row in enumerate(rows, 2):
                cell, value = sheet.cell(number, column), row[column - 1]
                if isinstance(value, str):
                    # Left to itself, openpyxl makes a formula of text that begins with "=".
                    cell.value, cell.data_type, cell.quotePrefix = printable(value), "s", True
                else:
                    cell.value = value
                cell.alignment = wrap
                if name in to_fill:
                    cell.fill = tint
    with replacing(path) as draft:
        book.save(draft)
