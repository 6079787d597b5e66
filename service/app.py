"""The HTTP application."""

import importlib
import inspect
import pkgutil
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from functools import partial

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi_offline import FastAPIOffline

from schemas.envelope import versions
from service import health, openapi, routes
from service.capacity import read_body, run_in_worker
from service.operations import Operation, operations
from service.problems import handle_errors
from service.settings import Settings

_DESCRIPTION = (
    "The statistics of toxicology. Post a finished study as JSON and get its analysis; nothing is "
    "stored. A result that does not exist is null beside a reason."
)


def _add_route(app: FastAPI, operation: Operation, settings: Settings) -> None:
    async def endpoint(request: Request) -> Response:
        body = await read_body(request)
        answer = await run_in_worker(request, operation.answer, body, settings)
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


def _routers() -> Iterator[APIRouter]:
    """A module of `service.routes` may define a `router` for routes that are not operations."""
    for found in pkgutil.iter_modules(routes.__path__):
        module = importlib.import_module(f"{routes.__name__}.{found.name}")
        if hasattr(module, "router"):
            yield module.router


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
    for router in (*_routers(), health.router):
        app.include_router(router)
    handle_errors(app)
    app.openapi = partial(openapi.document, app)  # type: ignore[method-assign]
    return app
