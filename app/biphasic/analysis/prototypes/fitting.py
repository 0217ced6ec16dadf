"""One shape for many outlines, and the scales at which to seek it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from biphasic.analysis.prototypes.outlines import HEIGHT, POINTS, Outline
from biphasic.analysis.shapes import unit
from biphasic.errors import BiphasicError
from biphasic.language import tr
from biphasic_detectors.arrays import Flags, Floats, Integers
from biphasic_detectors.prototype import Samples, sbc_template

FEWEST_WAVES = 10
LEAST_MEAN_CORRELATION = 0.75
REDUNDANT = 0.88
DEGREES = range(3, 16)
NEIGHBOUR_CORRELATION = 0.9
_TAPER = 0.1
_LAGS = 10
_RATIOS = np.arange(1.02, 2, 0.01)


@dataclass(frozen=True, eq=False)
class Fit:
    aligned: Floats
    """A row for each outline, with the middle crossings together."""
    typical: Flags
    """False for the outliers."""
    subset: Integers
    degree: int
    shape: Floats


def fit_shape(outlines: Sequence[Outline]) -> Fit:
    from scipy.signal.windows import tukey

    require_enough(len(outlines))
    axis, middle = np.linspace(0, 1, POINTS), np.median([own.crossing for own in outlines])
    aligned = np.array(
        [np.interp(axis + own.crossing - middle, axis, own.values, 0, 0) for own in outlines]
    )
    alike = likeness(aligned, aligned)
    mean = (alike.sum(axis=1) - 1) / (len(alike) - 1)
    typical = mean >= LEAST_MEAN_CORRELATION
    require_enough(int(typical.sum()))
    subset: list[int] = []
    for row in np.argsort(-mean, kind="stable")[: typical.sum()]:
        if (alike[row, subset] < REDUNDANT).all():
            subset.append(int(row))
    # The subset gathers the oddest waves, and a curve fitted to it alone follows their noise.
    # So it only chooses the degree. Least squares on many rows is least squares on their mean.
    target = aligned[typical].mean(axis=0)
    curves = np.array([np.polynomial.Legendre.fit(axis, target, n)(axis) for n in DEGREES])
    best = int(likeness(curves, aligned[subset]).min(axis=1).argmax())
    shape = curves[best] * tukey(POINTS, _TAPER)
    return Fit(aligned, typical, np.array(subset), DEGREES[best], shape * HEIGHT / np.ptp(shape))


def likeness(rows: Floats, others: Floats) -> Floats:
    """For each row and each other, the highest value of their normalised cross-correlation."""
    rows, padded = unit(rows), np.pad(unit(others), ((0, 0), (_LAGS, _LAGS)))
    best = np.full((len(rows), len(others)), -1.0)
    for lag in range(2 * _LAGS + 1):
        np.maximum(best, rows @ padded[:, lag : lag + rows.shape[1]].T, out=best)
    return best


def scale_correlation(shape: Samples, ratio: float) -> float:
    """How well the shape matches itself stretched by `ratio`."""
    one, other = (unit(sbc_template(n, 4 * POINTS, samples=shape)) for n in (1, ratio))
    return float(np.correlate(other, one, "full").max())


def fewest_scales(shape: Samples, least: float, most: float) -> Floats:
    """Evenly spaced in ratio, since how well two scales match depends on nothing else."""
    close = np.array([scale_correlation(shape, r) for r in _RATIOS]) >= NEIGHBOUR_CORRELATION
    widest = _RATIOS[max(int(np.cumprod(close).sum()) - 1, 0)]
    return np.geomspace(least, most, math.ceil(math.log(most / least, widest)) + 1)


def require_enough(count: int) -> None:
    if count < FEWEST_WAVES:
        message = tr(
            "A prototype needs {least} or more marked complexes with two clear phases and a like"
            " shape; there are {count}. Mark more, or include accepted detections."
        )
        raise BiphasicError(message.format(least=FEWEST_WAVES, count=count))
