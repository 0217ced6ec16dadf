"""Percentiles and medians along the last axis."""

import numpy as np

from biphasic_detectors.arrays import Floats


def percentiles(values: Floats, *shares: float) -> Floats:
    """One row for each share from 0 to 100, by nearest rank.

    Sorting single floats is several times quicker than `np.percentile`.
    """
    ranks = np.round(np.array(shares) / 100 * (values.shape[-1] - 1)).astype(int)
    return np.moveaxis(np.sort(values.astype(np.float32))[..., ranks], -1, 0)


def finite_median(values: Floats) -> Floats:
    """Leaves NaN out, and gives NaN where nothing is left; `np.nanmedian` would warn."""
    ordered, count = np.sort(values), np.isfinite(values).sum(axis=-1, keepdims=True)
    middle = np.concatenate([np.maximum(count - 1, 0) // 2, count // 2], axis=-1)
    return np.asarray(np.take_along_axis(ordered, middle, axis=-1).mean(axis=-1))
