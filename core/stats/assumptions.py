"""Checks of what least squares assumes: equal variances and normal errors."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from core.arrays import Floats
from core.results import ChiSquare, FTest, result
from core.stats.contrasts import squared_deviations
from core.stats.linear_model import f_test

_MOST_FOR_SHAPIRO_WILK = 5000


@result
class Normality:
    """The Shapiro-Wilk test of residuals."""

    statistic: float | None
    """W, which is near 1 for normal values."""
    p: float | None
    """The chance of so low a W."""
    reason: str | None = None
    """Why there is no test."""


def one_way_anova(samples: Sequence[Floats]) -> FTest:
    """The F test that the groups share one mean. Empty groups are ignored."""
    filled = [sample for sample in samples if sample.size]
    values = np.concatenate([np.zeros(0), *filled])
    within, error_df = sum(map(squared_deviations, filled)), values.size - len(filled)
    variance = within / error_df if error_df else None
    return f_test(squared_deviations(values) - within, max(len(filled) - 1, 0), variance, error_df)


def levene(samples: Sequence[Floats]) -> FTest:
    """Levene (1960): the analysis of variance of distances from the group means."""
    replicated = [sample for sample in samples if sample.size > 1]
    test = one_way_anova([np.abs(sample - sample.mean()) for sample in replicated])
    if all(sample.size == 2 for sample in replicated):
        return FTest(
            None, test.df, test.error_df, None, "It needs a group of three or more values."
        )
    return test


def bartlett(variances: ArrayLike, dfs: ArrayLike) -> ChiSquare:
    """Bartlett (1937), as in Bliss (1952), equations 71 and 72. Variances on 0 df are ignored."""
    n = np.asarray(dfs, dtype=np.float64)
    s2, n = np.asarray(variances, dtype=np.float64)[n > 0], n[n > 0]
    if n.size < 2 or s2.min() <= 0:
        return ChiSquare(None, None, None, "It needs two or more variances, none of them zero.")
    correction = 1 + ((1 / n).sum() - 1 / n.sum()) / (3 * (n.size - 1))
    statistic = max(0.0, float(n @ np.log(n @ s2 / n.sum() / s2) / correction))
    return ChiSquare(statistic, n.size - 1, float(special.chdtrc(n.size - 1, statistic)))


def shapiro_wilk(residuals: Floats) -> Normality:
    """Shapiro and Wilk (1965), with Royston's (1995) p-value."""
    from scipy.stats import shapiro  # its import takes most of a second

    if not 3 <= residuals.size <= _MOST_FOR_SHAPIRO_WILK or not squared_deviations(residuals):
        return Normality(None, None, "It needs from 3 to 5,000 values that are not all equal.")
    test = shapiro(np.sort(residuals) / np.ptp(residuals))
    return Normality(float(test.statistic), float(test.pvalue))
