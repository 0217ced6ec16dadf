"""What a wave's size on each channel says about its source."""

from collections.abc import Sequence

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.scalp import ANGLES, electrodes_of, position

BLINK = {
    **dict.fromkeys(("Fp1", "Fpz", "Fp2"), 1.0),
    **dict.fromkeys(("F7", "F3", "Fz", "F4", "F8"), 0.33),
    **dict.fromkeys(("C3", "Cz", "C4"), 0.1),
    **dict.fromkeys(("T3", "T4"), 0.05),
}
"""A blink falls to about a third with each row of electrodes."""

_NEAR_COSINE = 0.64
"""Electrodes within 50° of each other are neighbours."""
_NAMES = tuple(ANGLES)
_POSITIONS = np.array([position(name) for name in _NAMES])


def wiring(channels: Sequence[str]) -> Floats:
    """Channels by electrodes: what each channel sees of each; nothing if its name does not say."""
    matrix = np.zeros((len(channels), len(_NAMES)))
    for row, channel in zip(matrix, channels, strict=True):
        for name in electrodes_of(channel):
            row[_NAMES.index(name)] = 1 if channel.split("-")[0] == name else -1
    averaged = np.array([channel.endswith("-avg") for channel in channels])
    if averaged.any():
        matrix[averaged] -= matrix[averaged].mean(axis=0)
    return matrix


def blink_likeness(field: Floats, matrix: Floats) -> Floats:
    """The cosine between each field and a blink's; negative if the eyes' side goes negative."""
    blink = matrix @ np.array([BLINK.get(name, 0.0) for name in _NAMES])
    if not matrix[:, [_NAMES.index("Fp1"), _NAMES.index("Fp2")]].any(axis=0).all():
        return np.full(len(field), np.nan)
    norms = np.linalg.norm(field, axis=1) * np.linalg.norm(blink)
    return np.asarray(field @ blink / np.maximum(norms, 1e-12))


def spread(field: Floats, matrix: Floats) -> Floats:
    """What the one best electrode leaves unexplained on channels near it, against the peak.

    It is NaN where the montage has too few electrodes nearby to tell.
    """
    product = field @ matrix
    heights = product / np.maximum((matrix**2).sum(axis=0), 1e-12)
    best, rows = (heights * product).argmax(axis=1), np.arange(len(field))
    rest = np.abs(field - heights[rows, best, None] * matrix.T[best])
    wired = np.abs(matrix) > 0.5
    neighbours = (_POSITIONS @ _POSITIONS.T > _NEAR_COSINE) & wired.any(axis=0)
    near = (neighbours @ wired.T)[best]
    size = np.abs(field)
    telling = (neighbours.sum(axis=1)[best] > 3) & near[rows, size.argmax(axis=1)]
    return np.where(telling, (rest * near).max(axis=1) / size.max(axis=1), np.nan)
