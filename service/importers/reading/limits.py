"""How much one import may hold. The size of the upload itself is a setting of the server."""

from dataclasses import dataclass
from typing import NoReturn

from service.importers.job import Source, refuse

MAX_FILES = 500
MAX_UNPACKED_BYTES = 256 * 2**20
MAX_TEXT_BYTES = 64 * 2**20
MAX_ROWS = 300_000  # of tables; SEND's transport files are bounded by the cells that are read
MAX_COLUMNS = 6_000
MAX_CELLS = 5_000_000
READER_MEMORY_BYTES = 2**30
READER_SECONDS = 30

_LIMITS = {
    "files and sheets": MAX_FILES,
    "unpacked bytes": MAX_UNPACKED_BYTES,
    "rows": MAX_ROWS,
    "cells": MAX_CELLS,
}


@dataclass
class Allowance:
    """What the files of one import have used so far."""

    files: int = 0
    size: int = 0
    rows: int = 0
    cells: int = 0

    def spend(
        self, source: Source, *, files: int = 0, size: int = 0, rows: int = 0, cells: int = 0
    ) -> None:
        self.files += files
        self.size += size
        self.rows += rows
        self.cells += cells
        used = (self.files, self.size, self.rows, self.cells)
        for amount, (name, limit) in zip(used, _LIMITS.items(), strict=True):
            if amount > limit:
                too_large(source, limit, name)


def too_large(source: Source, limit: int, name: str) -> NoReturn:
    text = f"this passes the limit of {limit:,} {name}. Send only the tables of one study."
    refuse(source, text, status=413)
