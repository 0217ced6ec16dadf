"""The semi-logarithmic axis of amplitude-integrated EEG, and the neonatal voltage classes."""

from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from biphasic_detectors.arrays import Floats, Integers

LOWER_LIMIT, UPPER_LIMIT = 5.0, 10.0


class VoltageClass(IntEnum):
    UNCLASSIFIED = 0
    """Both margins lie between 5 and 10 µV, which the scheme leaves out."""
    NORMAL = 1
    MODERATELY_ABNORMAL = 2
    SUPPRESSED = 3


def semi_logarithmic(microvolts: ArrayLike) -> Floats:
    """Linear up to 10 µV and 10·log10 above, so that 100 µV is 20."""
    values = np.asarray(microvolts, dtype=float)
    return np.where(values <= 10, values, 10 * np.log10(np.maximum(values, 10)))


def voltage_classes(lower: Floats, upper: Floats) -> Integers:
    """The `VoltageClass` of each pair of margins of the 2–15 Hz aEEG."""
    low, high = lower <= LOWER_LIMIT, upper > UPPER_LIMIT
    return np.select(
        [~low & high, low & high, low & ~high],
        [VoltageClass.NORMAL, VoltageClass.MODERATELY_ABNORMAL, VoltageClass.SUPPRESSED],
        VoltageClass.UNCLASSIFIED,
    )
