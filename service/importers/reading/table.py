"""A table of cells, and how its heading is found among the rows of a file."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from service.importers.job import Job, Place, Source, refuse
from service.importers.reading.headings import DOSE_UNIT
from service.importers.reading.limits import MAX_COLUMNS, too_large

Cell = str | float  # text is tidied; an empty cell is ""
Row = tuple[int, Sequence[Cell]]  # with the number that an editor or a spreadsheet shows
Recogniser = Callable[[str], bool]

TITLE_ROWS = 50
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # of East Asian keyboards
_UNIT = re.compile(rf"[(\[]\D[^()\[\]]*[)\]]|days?|weeks?|[cm]m|-|{DOSE_UNIT.pattern}", re.I)


@dataclass(frozen=True)
class Table:
    source: Source
    headings: list[str]
    columns: list[list[Cell]]
    row_numbers: Sequence[int]
    delimiter: str = ""
    may_be_cut: bool = False  # a transport file that ends with a whole row, and has no padding

    def __len__(self) -> int:
        return len(self.row_numbers)

    def place(self, row: int, heading: str | None = None) -> Place:
        return Place(self.source, self.row_numbers[row], heading)


def tidy(text: str) -> str:
    """Text with single plain spaces, and one spelling for each accented letter."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text).translate(_FULL_WIDTH))
    return " ".join(text.split())


def as_text(cell: Cell) -> str:
    """A spreadsheet stores the id 101 as 101.0."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def find_heading(rows: Sequence[Row], known: Recogniser) -> tuple[int, int]:
    """The position of the early row with the most known headings, and how many it has."""
    scores = [
        sum(known(cell) for cell in set(cells[:MAX_COLUMNS]) if isinstance(cell, str) and cell)
        for _, cells in islice(rows, TITLE_ROWS)
    ]
    best = max(scores, default=0)
    return (scores.index(best) if scores else 0), best


def make_table(
    source: Source, rows: list[Row], known: Recogniser, job: Job, delimiter: str = ""
) -> Table:
    """Build a table from the rows that are not empty."""
    if not rows:
        refuse(source, "it is empty. Send a table with a row of headings.")
    start, _ = find_heading(rows, known)
    heading = rows[start][1]
    width = max(j for j, cell in enumerate(heading) if cell != "") + 1
    if width > MAX_COLUMNS:
        too_large(source, MAX_COLUMNS, "columns")
    for number, _ in rows[:start]:
        text = "{count} row(s) above the headings were taken as a title: {names}."
        job.tally("title_skipped", text, Place(source, number).brief())
    headings = [as_text(cell) for cell in heading[:width]]
    if start + 1 < len(rows) and _is_units(rows[start + 1][1], width):
        start += 1
        text = "{count} row(s) below the headings were taken as their units: {names}."
        job.tally("units_row", text, Place(source, rows[start][0]).brief())
        for j, cell in enumerate(rows[start][1][:width]):
            if unit := as_text(cell).strip("()[]-"):
                headings[j] = f"{headings[j].removesuffix(f' ({unit})')} ({unit})"
    end = len(rows)
    while end > start + 1 and width > 2 and _is_sentence(rows[end - 1][1]):
        end -= 1
    for number, _ in rows[end:]:
        text = "{count} row(s) below the table were taken as footnotes: {names}."
        job.tally("footnotes_skipped", text, Place(source, number).brief())
    body = [row for row in rows[start + 1 : end] if _is_data(source, row, heading, width, job)]
    job.stop_if_failed()
    filled = (cells if len(cells) >= width else [*cells, *[""] * width] for _, cells in body)
    columns = list(map(list, islice(zip(*filled, strict=False), width))) or [[]] * width
    return Table(source, headings, columns, [number for number, _ in body], delimiter)


def _is_units(cells: Sequence[Cell], width: int) -> bool:
    """Units such as mg/L, or anything in brackets, and nothing else."""
    filled = (as_text(cell) for cell in cells if cell != "")
    return set(cells[width:]) <= {""} and all(_UNIT.fullmatch(text[:200]) for text in filled)


def _is_sentence(cells: Sequence[Cell]) -> bool:
    """Three words or more in the first cell, and nothing beside them."""
    return as_text(cells[0]).count(" ") >= 2 and all(cell == "" for cell in cells[1:])


def _is_data(source: Source, row: Row, heading: Sequence[Cell], width: int, job: Job) -> bool:
    number, cells = row
    first = cells[0]
    is_comment = isinstance(first, str) and first.startswith("# ") and set(cells[1:]) <= {""}
    if is_comment or cells == heading:
        text = "{count} row(s) are comments or repeat the headings, and were skipped: {names}."
        job.tally("rows_skipped", text, Place(source, number).brief())
        return False
    if len(cells) < width:
        text = "{count} row(s) end before the last column, and were filled with blanks: {names}."
        job.tally("short_rows", text, Place(source, number).brief())
    elif any(cell != "" for cell in cells[width:]):
        job.fail(
            Place(source, number),
            f"it has a value beyond the last of the {width} headings. Give that column a heading, "
            "or put quotes round any value that holds the separator.",
        )
    return True
