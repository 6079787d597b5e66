"""The layout with a row for each animal and a column for each lesion."""

import re
from collections import Counter

from schemas.errors import quote
from service.importers.carcinogenicity.animals import Found, Subject
from service.importers.carcinogenicity.lesion_cells import BLANKS, Reading, interpret, read_cell
from service.importers.carcinogenicity.lesion_rows import (
    EXAMINED,
    UNNAMED_ORGAN,
    read_unread_lists,
)
from service.importers.carcinogenicity.words import CONTEXTS, OTHER_HEADINGS
from service.importers.job import Job, refuse
from service.importers.reading.fields import Column, Fields
from service.importers.reading.headings import key
from service.importers.reading.table import as_text

_ORGAN_AND_LESION = re.compile(r"(.+?)\s*(?::|\||__|\s[-\u2013/]\s)\s*(.+)")
_COMPANION = re.compile(r"(.+?)[ _.:(-]+(context|fatal|onset|grade|severity)\)?", re.IGNORECASE)
_PARTS = {"fatal": "context", "severity": "grade"}
_MEANING_OF_BLANK = {"zero": Reading("absent"), "missing": Reading("not_examined")}


def read_lesion_columns(fields: Fields, animals: list[Subject], job: Job) -> None:
    seen: set[str] = set()
    for row, (animal, examined) in enumerate(
        zip(animals, fields["examined"].words(EXAMINED), strict=True)
    ):
        place = fields.table.place(row)
        animal.learn({"examined": examined}, place, job)
        if animal.id in seen:
            text = "has two rows, but the table has no column 'lesion'. Give it one row."
            job.fail(place, f"animal {quote(animal.id)} {text}")
        seen.add(animal.id)
    job.stop_if_failed()
    read_unread_lists(fields, animals)
    read: dict[tuple[str, str], bool] = {}
    for name, parts in _find_lesions(fields).items():
        _read_lesion(name, parts, fields, animals, read, job)


def _find_lesions(fields: Fields) -> dict[str, dict[str, Column]]:
    """Each lesion's heading, with its own column and any for its grade, context and onset."""
    columns = [column for column in fields.unknown if not OTHER_HEADINGS.heading(column.heading)]
    columns += [fields["lesion"]] if "lesion" in fields else []
    lesions: dict[str, dict[str, Column]] = {}
    names: dict[str, str] = {}
    for column in columns:
        found = _COMPANION.fullmatch(column.heading[:300])
        name, part = (found[1], found[2].lower()) if found else (column.heading, "state")
        parts = lesions.setdefault(names.setdefault(key(name), name), {})
        if parts.setdefault(_PARTS.get(part, part), column) is not column:
            refuse(
                fields.table.source, f"two columns are headed {quote(column.heading)}. Rename one."
            )
    lesions = {
        name: parts
        for name, parts in lesions.items()
        if (own := parts.get("state") or parts.get("grade")) and _holds_grades(own)
    }
    shared = {part: fields[part] for part in ("grade", "context", "onset") if part in fields}
    if not lesions and "grade" in shared:
        return {"lesion": shared}
    if len(lesions) == 1:
        return {name: shared | parts for name, parts in lesions.items()}
    for part, column in shared.items():
        column.field = None
        if lesions:
            text = f"the column {quote(column.heading)} does not say which lesion it is for."
            remedy = f"Head it 'LESION {part}', or name it in the setting 'ignore_columns'."
            refuse(fields.table.source, f"{text} {remedy}", "ignore_columns")
    return lesions


def _holds_grades(column: Column) -> bool:
    """Mostly, so that a slip in a lesion's column is an error and does not hide the lesion."""
    votes: Counter[bool] = Counter()
    for cell, count in Counter(column.cells).items():
        text = column.translated(as_text(cell))
        if text not in BLANKS:
            votes[bool(interpret(text) or re.fullmatch(r"[xX]|-\d|\++|#.*", text))] += count
    return votes[True] >= max(1, votes[False])


def _read_lesion(
    name: str,
    parts: dict[str, Column],
    fields: Fields,
    animals: list[Subject],
    read: dict[tuple[str, str], bool],
    job: Job,
) -> None:
    """`read` remembers, by animal and organ, whether other columns took the organ as examined."""
    column = parts.get("state") or parts["grade"]
    readings = _readings(column, parts, animals, job)
    contexts = parts["context"].words(CONTEXTS) if "context" in parts else [None] * len(animals)
    onsets = parts["onset"].numbers() if "onset" in parts else [None] * len(animals)
    organ, lesion = _split_heading(name, readings, job)
    organs = fields["organ"].labels(required=True) if "organ" in fields else [organ] * len(animals)
    is_graded = "grade" in parts or any(r and r.grade and r.grade > 1 for r in readings)
    is_graded |= any("grade" in meaning for meaning in column.terms.values())
    for part, one in parts.items():
        role = ("grade" if is_graded else "presence") if one is column else part
        one.field = f"{role} of {organs[0]}: {lesion}"
    for row, (animal, reading) in enumerate(zip(animals, readings, strict=True)):
        if reading is None:
            continue
        is_read = reading.state != "not_examined"
        if read.setdefault((animal.id, organs[row].casefold()), is_read) != is_read:
            text = f"{quote(organs[row])} is examined in one column and not in another."
            job.fail(
                column.place(row), f"{text} Correct one, or give the lesions different organs."
            )
        if not is_read:
            animal.unread[organs[row]] = None
        elif reading.state == "present":
            context = contexts[row] or reading.context
            context = context or (None if onsets[row] is None else "in_life")
            grade = reading.grade if is_graded else None
            animal.findings.append(Found(organs[row], lesion, grade, context, onsets[row]))
    if not any(reading and reading.state == "present" for reading in readings):
        text = "{count} lesion(s) occur in no animal, and are not analysed: {names}."
        job.tally("lesions_absent", text, name)


def _readings(
    column: Column, parts: dict[str, Column], animals: list[Subject], job: Job
) -> list[Reading | None]:
    readings = column.read(lambda cell: read_cell(column, cell))
    job.stop_if_failed()
    for row, animal in enumerate(animals):
        if readings[row] is None and animal.facts.get("examined", True):
            if job.settings.blank is None:
                job.fail(
                    column.place(row),
                    "a blank may mean absent or not examined. Write 0 or 'not examined', or give "
                    "the setting 'blank': zero or missing.",
                    "blank",
                )
            readings[row] = _MEANING_OF_BLANK.get(job.settings.blank or "")
    if (grades := parts.get("grade", column)) is not column:
        for row, graded in enumerate(grades.read(lambda cell: read_cell(grades, cell))):
            if graded and graded.grade and (reading := readings[row]):
                if reading.state != "present":
                    job.fail(grades.place(row), "it grades a lesion that is absent. Correct one.")
                readings[row] = reading._replace(grade=graded.grade)
            elif reading := readings[row]:
                readings[row] = reading._replace(grade=None)
    return readings


def _split_heading(name: str, readings: list[Reading | None], job: Job) -> tuple[str, str]:
    """Without an organ, a lesion that was not looked for in some animals must be its own site."""
    if found := _ORGAN_AND_LESION.fullmatch(name[:400]):
        return found[1], found[2]
    has_gaps = any(reading and reading.state == "not_examined" for reading in readings)
    return job.settings.organ or (name if has_gaps else UNNAMED_ORGAN), name
