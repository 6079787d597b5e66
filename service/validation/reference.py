"""Reference cases: a request, a citation, and the figures that its answer must hold."""

import json
import math
from collections.abc import Callable
from importlib.resources import files
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, TypeAdapter

from schemas.examples import load_example

Transform = Literal["square", "absolute", "negated", "log10"]
_TRANSFORMS: dict[Transform, Callable[[float], float]] = {
    "square": lambda value: value * value,
    "absolute": abs,
    "negated": lambda value: -value,
    "log10": lambda value: math.log10(value) if value > 0 else math.nan,
}


class Check(BaseModel):
    """One figure. `basis` says whether the publication printed it or it was recomputed."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    quantity: str
    pointer: str
    expected: bool | float | str | None
    tolerance: float = 0.0
    basis: Literal["printed", "recomputed"]
    transform: Transform | None = None  # applied to our value, to put it in the printed form
    note: str | None = None  # for instance, the printed figure where it is wrong

    def find(self, answer: Any) -> object:
        """Our value; raises LookupError if the answer has no such place."""
        for step in self.pointer.split("/")[1:]:
            if not isinstance(answer, dict | list):
                raise LookupError(self.pointer)
            key = step.replace("~1", "/").replace("~0", "~")
            answer = answer[int(step)] if isinstance(answer, list) else answer[key]
        if self.transform and isinstance(answer, int | float):
            return _TRANSFORMS[self.transform](answer)
        return answer

    def accepts(self, value: object) -> bool:
        if isinstance(self.expected, float):
            is_number = isinstance(value, int | float) and not isinstance(value, bool)
            return is_number and abs(value - self.expected) <= self.tolerance  # type: ignore[operator]
        return type(value) is type(self.expected) and value == self.expected


class Case(BaseModel):
    """A request to `route`: the shipped `example` if one is named, with `request` laid over it."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    id: str
    citation: str
    about: str
    route: str
    example: str | None = None
    request: dict[str, Any] = {}
    checks: list[Check]

    def body(self) -> bytes:
        base = load_example(self.example) if self.example else {}
        return json.dumps(base | self.request).encode()

    def compare(self, answer: object) -> list[tuple[Check, object, bool]]:
        """Each check, our value, and whether the two agree."""
        outcomes: list[tuple[Check, object, bool]] = []
        for check in self.checks:
            try:
                value = check.find(answer)
            except LookupError:
                outcomes.append((check, "(absent)", False))
            else:
                outcomes.append((check, value, check.accepts(value)))
        return outcomes


def load_cases() -> list[Case]:
    """Every shipped case. Each file in `cases/` holds a list of them."""
    adapter = TypeAdapter(list[Case])
    folder = files(__package__) / "cases"
    paths = sorted((p for p in folder.iterdir() if p.name.endswith(".json")), key=lambda p: p.name)
    return [case for path in paths for case in adapter.validate_json(path.read_bytes())]
