"""Limits on the products of a study's dimensions, which bound its time and memory."""

from collections.abc import Sequence

import numpy as np

from core.carcinogenicity.cohorts import Cohort
from core.carcinogenicity.findings import NO_EVENT, LesionArrays
from core.carcinogenicity.lesion_tests import list_cuts
from core.carcinogenicity.records import Options
from core.errors import TooLargeError

_LIMITS = (
    ("test results (tests times groups)", 350_000),
    ("lesion cuts times animals", 10_000_000),
    ("lesion cuts times strata times groups", 1_000_000),
    ("cells in subtables", 8_000_000),
)
_DETAIL_CELLS = 12  # a cell that is also written out takes about this much more memory


def check_size(lesions: LesionArrays, cohorts: Sequence[Cohort], options: Options) -> None:
    """Refuse, before any table is built, a study that is too large."""
    sizes = sum((np.array(_measure(lesions, c, options)) for c in cohorts), np.zeros(4, np.int64))
    for size, (name, limit) in zip(sizes.tolist(), _LIMITS, strict=True):
        if size > limit:
            raise TooLargeError(
                f"The analysis needs {size:,} {name}, and the limit is {limit:,}. Send the lesions "
                "in several requests, or ask for fewer cuts, fewer strata or no detail."
            )


def _measure(lesions: LesionArrays, cohort: Cohort, options: Options) -> tuple[int, int, int, int]:
    lesions = lesions.recorded_in(cohort.columns)
    level, graded = lesions.level, lesions.graded
    tops = level.max(axis=1, initial=1)
    pairs = zip(tops.tolist(), graded.tolist(), strict=True)
    cuts = np.array([len(list_cuts(options, top, graded=flag)) for top, flag in pairs], np.int64)
    groups, strata = len(cohort.doses), int(cohort.stratum.max(initial=0)) + 1
    periods, grades = int(cohort.period.max(initial=0)) + 1, int(tops.max(initial=1)) + 1
    events = (lesions.event != NO_EVENT).sum(axis=1)
    affected = (level > 0).sum(axis=1)
    binary = int(cuts @ (events + np.minimum(affected, periods) + np.minimum(affected, strata)))
    on_grades = int((events[graded] + 2 * periods + strata).sum())
    cells = groups * (2 * binary + grades * on_grades)
    tests = 5 * int(cuts.sum()) + 3 * int(graded.sum())
    return (
        tests * ((groups + 1) * (2 + groups // 10) if options.detail else groups + 1),
        int(cuts.sum()) * cohort.group.size,
        int(cuts.sum()) * strata * groups,
        cells * _DETAIL_CELLS if options.detail else cells,
    )
