"""Warm-up, and the probes that report on it."""

import gc
import json
import logging
import threading
from typing import Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from core.kernels.compiler import warm_up
from service.operations import operations
from service.problems import problem
from service.settings import Settings

logger = logging.getLogger("dosetrend")
router = APIRouter(prefix="/health", tags=["health"])


class Health(BaseModel):
    """The answer of a probe that passed."""

    status: Literal["live", "ready"] = Field(description="The state that was probed.")


class Readiness:
    """Prepares the kernels beside the server, which meanwhile answers its probes."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.done = threading.Event()
        self.progress = "Starting."

    def start(self) -> None:
        threading.Thread(target=self._prepare, name="warm-up", daemon=True).start()

    def _report(self, number: int, total: int, name: str) -> None:
        self.progress = f"Preparing kernel {number} of {total}: {name}."
        first = " The first start compiles them, which takes about a minute." * (number == 1)
        logger.info("%s%s", self.progress, first)

    def _prepare(self) -> None:
        try:
            warm_up(self._report)
            for operation in operations().values():
                operation.answer(json.dumps(operation.example).encode(), self._settings)
        except Exception:
            self.progress = "The warm-up failed; see the server's log."
            logger.exception("The warm-up failed.")
            return
        # A large answer is a million small objects without cycles; frequent collection triples
        # the time to build it.
        gc.freeze()
        gc.set_threshold(200_000, 20, 100)
        self.done.set()
        logger.info("Ready.")


@router.get("/live")
async def live() -> Health:
    """The process is running."""
    return Health(status="live")


@router.get("/ready", response_model=Health)
async def ready(request: Request) -> Health | Response:
    """The kernels are compiled. Until then the answer is 503, with the progress."""
    readiness: Readiness = request.app.state.readiness
    if readiness.done.is_set():
        return Health(status="ready")
    return problem(503, readiness.progress, {"Retry-After": "1"})
