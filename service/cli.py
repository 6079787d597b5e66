"""The `dosetrend` command."""

import argparse
import importlib
import pkgutil
import sys
from collections.abc import Sequence
from importlib.metadata import version

from pydantic import ValidationError

from service import commands
from service.runtime import environment


def main(arguments: Sequence[str] | None = None) -> int:
    environment.prepare()
    parser = argparse.ArgumentParser(prog="dosetrend", description="The statistics of toxicology.")
    parser.add_argument("--version", action="version", version=f"dosetrend {version('dosetrend')}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").add_parser(subparsers)
    parsed = parser.parse_args(arguments)
    try:
        status: int = parsed.run(parsed)
    except ValidationError as error:
        if error.title != "Settings":
            raise
        for detail in error.errors():
            name, text = str(detail["loc"][0]).upper(), detail["msg"].removeprefix("Value error, ")
            print(f"dosetrend: setting DOSETREND_{name}: {text}.", file=sys.stderr)
        return 2
    return status
