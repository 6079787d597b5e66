"""`dosetrend serve`."""

import argparse
import copy

import uvicorn
from uvicorn.config import LOGGING_CONFIG

from service.settings import Settings


def add_parser(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = subparsers.add_parser(
        "serve", help="start the HTTP service", description="Start the HTTP service."
    )
    parser.add_argument("--host", help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument("--port", type=int, help="the port to listen on (default: 8000)")
    parser.add_argument("--workers", type=int, help="the number of processes (default: 1)")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    flags = {name: getattr(arguments, name) for name in ("host", "port", "workers")}
    settings = Settings(**{name: value for name, value in flags.items() if value is not None})
    logging = copy.deepcopy(LOGGING_CONFIG)
    logging["loggers"]["dosetrend"] = {"handlers": ["default"], "level": "INFO"}
    uvicorn.run(
        "service.app:create_app",
        factory=True,
        host=settings.host,
        port=settings.port,
        workers=settings.workers,
        log_config=logging,
    )
    return 0
