"""A request body for each kind of study."""

import json
from importlib.resources import files
from typing import Any


def load_example(kind: str) -> dict[str, Any]:
    example: dict[str, Any] = json.loads((files(__name__) / f"{kind}.json").read_bytes())
    return example
