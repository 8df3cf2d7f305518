"""Reads a CSV file or an Excel workbook as rows of text, and writes a CSV back as it came."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pipeflow_teach.errors import InputError
from pipeflow_teach.grading.reading.decoding import decode
from pipeflow_teach.saving import replacing

_DELIMITERS = "\t;|,"  # In a tie, the commas are those within names.


@dataclass(frozen=True)
class Table:
    """Rows of text, with `place` to name them in a message, and how the file was saved."""

    place: str
    rows: list[list[str]]
    encoding: str = "utf-8-sig"
    delimiter: str = ","
    newline: str = "\r\n"

    def write(self, path: Path) -> None:
        with replacing(path) as draft, draft.open("w", encoding=self.encoding, newline="") as file:
            csv.writer(file, delimiter=self.delimiter, lineterminator=self.newline).writerows(
                self.rows
            )


def heading(text: str) -> str:
    """A column's name without case, accents, spaces or punctuation.

    >>> heading(" Roll_No. "), heading("Prénom")
    ('rollno', 'prenom')
    """
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


def cell(row: list[str], column: int | None) -> str:
    """The trimmed text of a cell, which a short row or an absent column leaves empty."""
    return row[column].strip() if column is not None and column < len(row) else ""


def number(text: str) -> float | None:
    """A mark with a decimal point or a decimal comma, or None if the text is not one."""
    text = text.strip().removeprefix("'").replace("．", ".")
    return (
        float(text.replace(",", ".")) if re.fullmatch(r"\+?(\d+[.,]?\d*|[.,]\d+)", text) else None
    )


def read_tables(path: Path) -> Iterator[Table]:
    """The file's table, or one for each visible worksheet. The content decides, not the name."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path} could not be read: {error.strerror}.") from None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            f"{path} is an old .xls workbook, or has a password. Save it as .xlsx or CSV."
        )
    if data.startswith(b"PK"):
        yield from _worksheets(path, data)
    else:
        yield _delimited(path, data)


def _delimited(path: Path, data: bytes) -> Table:
    try:
        text, encoding = decode(data)
    except UnicodeError:
        raise InputError(f"{path} mixes encodings. Save it again as CSV UTF-8.") from None
    text = text.rstrip("\0\x1a")
    if "\0" in text or text.startswith("%PDF"):
        raise InputError(f"{path} is not a table. Give a CSV file or an .xlsx workbook.")
    hint = re.match(r'"?sep=(.)"?\s*?[\r\n]+', text)
    fits = {each: _fit(text, each) for each in _DELIMITERS}
    best = max(fits, key=fits.__getitem__)
    delimiter = hint[1] if hint else best if any(fits[best]) else ","
    try:
        rows = _split(text[hint.end() if hint else 0 :], delimiter)
    except csv.Error as error:
        raise InputError(f"{path} is not valid CSV ({error}). Save it again.") from None
    if text.count('"') % 2 and any("\n" in each for row in rows for each in row):
        line = next(n for n, row in enumerate(rows, 1) if any("\n" in each for each in row))
        raise InputError(f"{path}, row {line}: a quotation mark is not closed. Mend that row.")
    return Table(str(path), rows, encoding, delimiter, "\r\n" if "\r\n" in text else "\n")


def _split(text: str, delimiter: str) -> list[list[str]]:
    # Spaces before an opening quotation mark would otherwise make it part of the text.
    padded = bool(re.search(rf'{re.escape(delimiter)} +"', text))
    stream = io.StringIO(text, newline="")
    return list(csv.reader(stream, delimiter=delimiter, skipinitialspace=padded))


def _fit(text: str, delimiter: str) -> tuple[int, int]:
    """How many rows this delimiter splits to one width, and that width."""
    try:
        widths = [len(row) for row in _split(text[:50_000], delimiter) if len(row) > 1]
    except csv.Error:
        return 0, 0
    return max(((widths.count(width), width) for width in set(widths)), default=(0, 0))


def _worksheets(path: Path, data: bytes) -> Iterator[Table]:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=calculated)
                for calculated in (True, False)
            )
            for sheet, typed in zip(values.worksheets, formulas.worksheets, strict=True):
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()
                    typed.reset_dimensions()
                    pairs = zip(sheet.iter_rows(), typed.iter_rows(values_only=True), strict=True)
                    rows = [list(map(_shown, *pair)) for pair in pairs]
                    yield Table(f"{path}, sheet {sheet.title!r}", rows)
    except (zipfile.BadZipFile, KeyError, OSError, SyntaxError):
        raise InputError(f"{path} is not an .xlsx workbook. Save it as .xlsx or CSV.") from None


def _shown(excel_cell: Any, typed: object) -> str:
    """A cell as Excel shows it, where that matters: 123 in the format 00000 is 00123."""
    value = excel_cell.value
    if value is None:  # A formula that was never calculated is not an empty cell.
        return "" if typed is None or excel_cell.data_type != "n" else str(typed)
    if isinstance(value, int | float) and not isinstance(value, bool):
        pattern = excel_cell.number_format or ""
        if pattern.endswith("%"):
            return f"{100 * value:g}%"
        if value == int(value):
            return str(int(value)).zfill(len(pattern) if set(pattern) == {"0"} else 0)
    return str(value)
