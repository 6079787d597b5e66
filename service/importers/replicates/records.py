"""The headings of a study of tanks or pens, and what is read of each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from service.importers.job import Place
from service.importers.reading.headings import Vocabulary
from service.importers.replicates.groups import GROUP_HEADINGS, Group
from service.importers.replicates.measurements import Measurement
from service.importers.replicates.stacked import STACKED_HEADINGS

_SHARED_HEADINGS = {
    "study_id": "study, study no, study number",
    "exclusion": "exclusion reason, reason for exclusion, excluded, exclude",
    "occasion": "day, week, date, time, study day, study week",
}


@dataclass(frozen=True)
class Layout:
    """The headings of one kind of study. Each mapping gives the spellings of its fields."""

    replicate: str
    others: Mapping[str, str]
    counts: Mapping[str, str]
    measurements: Mapping[str, str]
    stages: tuple[tuple[str, ...], ...]  # runs of counts in which nothing follows a zero
    counted: frozenset[str] = frozenset()  # measurements that may be zero, such as young
    outcomes: frozenset[str] = frozenset()  # counts out of `n`, which one organism has or lacks

    @cached_property
    def headings(self) -> Vocabulary[str]:
        shared = GROUP_HEADINGS | STACKED_HEADINGS | _SHARED_HEADINGS
        return Vocabulary({**shared, **self.others, **self.counts, **self.measurements})


@dataclass(eq=False)
class Replicate:
    id: str
    group: Group
    place: Place
    counts: dict[str, float | None] = field(default_factory=dict)  # None: stated to be missing
    measurements: dict[str, Measurement] = field(default_factory=dict)
    exclusion: str | None = None
    blanks: dict[str, Place] = field(default_factory=dict)
    occasions: dict[str, str] = field(default_factory=dict)  # by measurement

    def values(self) -> dict[str, Any]:
        """Its counts and measurements as JSON, less those that are missing."""
        found = self.counts | {name: one.to_json() for name, one in self.measurements.items()}
        return {name: value for name, value in found.items() if value is not None}
