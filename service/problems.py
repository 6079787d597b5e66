"""Every error leaves the service as an RFC 9457 problem document."""

from collections.abc import Mapping
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from pydantic_core import to_json
from starlette.exceptions import HTTPException

from schemas.errors import FieldError, InputError, Problem

MEDIA_TYPE = "application/problem+json"


def problem(
    status: int, errors: list[FieldError] | str, headers: Mapping[str, str] | None = None
) -> Response:
    """A problem document for a list of errors, or for one message about the whole request."""
    errors = [FieldError("", errors)] if isinstance(errors, str) else errors
    more = f" See 'errors' for {len(errors) - 1} more." if len(errors) > 1 else ""
    body = Problem(
        "about:blank", HTTPStatus(status).phrase, status, errors[0].message + more, errors
    )
    return Response(to_json(body), status, headers, MEDIA_TYPE)


async def _handle(_request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return problem(error.status, error.errors)
    if isinstance(error, HTTPException):
        return problem(error.status_code, str(error.detail), error.headers)
    return problem(500, "The analysis failed through a fault of the service. No result was made.")


def handle_errors(app: FastAPI) -> None:
    for kind in (InputError, HTTPException, Exception):
        app.add_exception_handler(kind, _handle)
