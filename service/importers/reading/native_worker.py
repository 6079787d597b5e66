"""The child process that runs the compiled readers. It imports nothing of the project.

Standard input holds the limits and then one request after another; each gets one answer.
"""

import gc
import io
import marshal
import posixpath
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

_SUSPECT = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[ >/]""")


def read_transport(data: bytes, wanted: list[str] | None) -> dict[str, list[Any]]:
    """Columns by name. Latin-1 keeps every byte, so that the parent can choose the encoding."""
    import pyreadstat

    columns, _ = pyreadstat.read_xport(
        io.BytesIO(data),
        output_format="dict",
        encoding="latin1",
        usecols=wanted,
        disable_datetime_conversion=True,
    )
    shared: dict[Any, Any] = {None: ""}  # equal values become one object, and are sent once
    return {name: list(map(shared.setdefault, cells, cells)) for name, cells in columns.items()}


def read_workbook(data: bytes, most_cells: int) -> list[tuple[str, bool, list[list[Any]] | None]]:
    """Each sheet's name, whether it is visible, and its rows; None past the limit of cells."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book, archive = (
        CalamineWorkbook.from_filelike(io.BytesIO(data)),
        zipfile.ZipFile(io.BytesIO(data)),
    )
    parts = _sheet_parts(archive)
    sheets: list[tuple[str, bool, list[list[Any]] | None]] = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        last_row, last_column = sheet.end or (0, 0)
        most_cells -= (last_row + 1) * (last_column + 1)
        if most_cells < 0:
            return [(about.name, True, None)]
        rows = [[_plain(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
        for i, j, error in _error_cells(archive.read(parts[about.name])):
            if i <= last_row and j <= last_column and rows:
                rows[i][j] = error
        for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
            for row in rows[top + 1 : bottom + 1] if left <= last_column else ():
                row[left] = rows[top][left]
        sheets.append((about.name, about.visible == SheetVisibleEnum.Visible, rows))
    return sheets


def _plain(cell: object) -> str | float:
    return float(cell) if type(cell) in (int, float) else str(cell)  # type: ignore[arg-type]


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The member of the archive that holds each sheet."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    return {
        sheet.get("name", ""): posixpath.normpath(posixpath.join("/xl", targets[value]))[1:]
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for attribute, value in sheet.attrib.items()
        if attribute.endswith("}id")
    }


def _error_cells(xml: bytes) -> Iterator[tuple[int, int, str]]:
    """Errors, and formulas never calculated. calamine gives both as empty cells."""
    if not _SUSPECT.search(xml):
        return
    i = -1
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if row.tag.rpartition("}")[2] != "row":
            continue
        i, j = int(row.get("r", i + 2)) - 1, -1
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            j = (
                sum((ord(c) - 64) * 26**k for k, c in enumerate(letters[::-1])) - 1
                if letters
                else j + 1
            )
            value = cell.findtext("{*}v")
            if cell.get("t") == "e":
                yield i, j, value if value and value.startswith("#") else "#VALUE!"
            elif not value and cell.get("t") != "str" and cell.find("{*}f") is not None:
                yield i, j, "#UNCALCULATED!"
        row.clear()


def _limit(memory: int, seconds: int) -> None:
    if sys.platform != "win32":
        import resource

        limits = {resource.RLIMIT_AS: memory, resource.RLIMIT_CPU: seconds, resource.RLIMIT_CORE: 0}
        for kind, limit in limits.items():
            with suppress(ValueError, OSError):  # a lower limit is already in force
                resource.setrlimit(kind, (limit, limit))


def main() -> None:
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    gc.disable()  # the process is short-lived, and its millions of cells hold no cycles
    _limit(*marshal.load(requests))
    while requests.peek(1):  # type: ignore[union-attr]
        kind, data, argument = marshal.load(requests)
        reader = read_workbook if kind == "workbook" else read_transport
        answer = marshal.dumps(reader(data, argument))
        answers.write(len(answer).to_bytes(8))
        answers.write(answer)
        answers.flush()


if __name__ == "__main__":
    main()
