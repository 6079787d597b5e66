"""The one path from files to a study, for HTTP and the command line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from schemas.base import Request
from schemas.errors import FieldError, InputError, quote, suggest
from schemas.imports import ImportResponse
from schemas.parsing import validate
from service.importers.carcinogenicity import importer as carcinogenicity
from service.importers.carcinogenicity.template import carcinogenicity_rows
from service.importers.job import Job, file_error, refuse
from service.importers.reading.files import Chooser, Upload, read_tables
from service.importers.reading.table import Recogniser, Table
from service.operations import Operation, operations

Study = dict[str, Any]


@dataclass(frozen=True)
class Importer:
    is_heading: Recogniser
    read: Callable[[list[Table], Job], Study]
    to_rows: Callable[[Study], list[dict[str, Any]]]  # the reverse of `read`, for the template
    choose_variables: Chooser = lambda frame: frame.variables


IMPORTERS = {
    "carcinogenicity": Importer(
        carcinogenicity.is_heading,
        carcinogenicity.import_carcinogenicity,
        carcinogenicity_rows,
        carcinogenicity.choose_variables,
    ),
}


def importer_for(kind: str) -> Importer:
    if kind not in IMPORTERS:
        message = f"There is no kind of study {quote(kind)}. {suggest(kind, IMPORTERS)}"
        raise InputError([FieldError("", message)], status=404)
    return IMPORTERS[kind]


def operation_for(kind: str) -> Operation:
    return operations()[f"/v1/studies/{kind}"]


def import_study(kind: str, uploads: Sequence[Upload], job: Job) -> tuple[ImportResponse, Request]:
    """The study in the files: as a body with its warnings, and as the request that it makes."""
    importer = importer_for(kind)
    if not uploads:
        refuse(None, "There is no file. Send one or more, each under the name 'files'.")
    tables = read_tables(uploads, importer.is_heading, importer.choose_variables, job)
    job.progress("building the study")
    study = _whole_numbers(importer.read(tables, job))
    job.stop_if_failed()
    study = overlay(study, job.settings.study)
    try:
        request = validate(operation_for(kind).request_type, study)
    except InputError as error:
        raise InputError(_locate(one, job) for one in error.errors) from None
    return ImportResponse(study=study, warnings=job.warnings(), mapping=job.mapping), request


def overlay(study: Study, additions: Study) -> Study:
    """Objects are merged field by field; anything else is replaced."""
    merged = dict(study)
    for name, value in additions.items():
        is_object = isinstance(value, dict) and isinstance(study.get(name), dict)
        merged[name] = overlay(study[name], value) if is_object else value
    return merged


def _whole_numbers(value: Any) -> Any:
    """Day 730 reads better than 730.0."""
    if isinstance(value, dict):
        return {name: _whole_numbers(item) for name, item in value.items()}
    if isinstance(value, list):
        return [_whole_numbers(item) for item in value]
    return (
        int(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e15
        else value
    )


def _locate(error: FieldError, job: Job) -> FieldError:
    """Trace an error in the study back to the row, or the setting, that it came from."""
    steps = error.pointer.split("/")
    for end in range(len(steps), 1, -1):
        if (place := job.origins.get("/".join(steps[:end]))) and steps[1] not in job.settings.study:
            return file_error(place, error.message)
    is_from_files = len(steps) < 2 or any(p.startswith(f"/{steps[1]}/") for p in job.origins)
    if (is_from_files or steps[1] == "groups") and steps[-1] not in job.settings.study:
        return file_error(None, error.message)
    return file_error(None, error.message, f"study{error.pointer}")
