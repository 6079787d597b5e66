"""Ids that are unique only within a group."""

from collections import defaultdict
from collections.abc import Sequence

from service.importers.job import Job


def qualify_ids(ids: list[str], cells: Sequence[Sequence[object]], job: Job) -> list[str]:
    """Where ids start afresh in each group or sex, put those in front of the number.

    A few ids in two groups are more likely slips, and are left to be refused.
    """
    seen: defaultdict[str, set[Sequence[object]]] = defaultdict(set)
    for name, cell in zip(ids, cells, strict=True):
        seen[name].add(cell)
    filled = [{tuple(map(bool, cell)) for cell in found} for found in seen.values()]
    reused = sum(len(found) > 1 for found in seen.values())
    if 2 * reused <= len(seen) or reused < 2 or len(set().union(*filled)) > 1:
        return ids
    job.warn(
        "ids_qualified",
        "The numbering starts afresh in each group or sex, so the ids now start with those.",
    )
    return [
        "-".join([*map(str, filter(None, c)), name]) for name, c in zip(ids, cells, strict=True)
    ]
