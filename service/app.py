"""The HTTP application."""

import inspect
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi_offline import FastAPIOffline

from schemas.envelope import versions
from schemas.errors import FieldError, InputError
from service import health, openapi
from service.operations import Operation, operations
from service.problems import handle_errors
from service.settings import Settings

_DESCRIPTION = (
    "The statistics of toxicology. Post a finished study as JSON and get its analysis; nothing is "
    "stored. A result that does not exist is null beside a reason."
)


async def read_body(request: Request, limit: int) -> bytes:
    """The body, refused as soon as it is known to pass the limit."""
    message = f"The body is larger than the limit of {limit:,} bytes. Send less at a time."
    declared, body = request.headers.get("content-length", ""), bytearray()
    if declared.isdecimal() and int(declared) > limit:
        raise InputError([FieldError("", message)], status=413)
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise InputError([FieldError("", message)], status=413)
    return bytes(body)


def _add_route(app: FastAPI, operation: Operation, settings: Settings) -> None:
    async def endpoint(request: Request) -> Response:
        body = await read_body(request, settings.max_body_bytes)
        answer = await run_in_threadpool(operation.answer, body, settings)
        return Response(answer, media_type="application/json")

    summary, _, description = (inspect.getdoc(operation.function) or "").partition("\n\n")
    app.add_api_route(
        operation.path,
        endpoint,
        methods=["POST"],
        operation_id=operation.function.__name__,
        summary=summary.removesuffix("."),
        description=description or summary,
        tags=[operation.path.split("/")[2]],
        openapi_extra=openapi.describe(
            operation.request_type, operation.response_type, operation.example
        ),
    )


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    app.state.readiness.start()
    yield


def create_app(settings: Settings | None = None) -> FastAPI:
    settings = settings or Settings()
    app: FastAPI = FastAPIOffline(
        title="dosetrend",
        version=versions().dosetrend,
        description=_DESCRIPTION,
        lifespan=_lifespan,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.settings, app.state.readiness = settings, health.Readiness(settings)
    for operation in operations().values():
        _add_route(app, operation, settings)
    app.include_router(health.router)
    handle_errors(app)
    app.openapi = partial(openapi.document, app)  # type: ignore[method-assign]
    return app
