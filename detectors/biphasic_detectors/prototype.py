"""The shape of a slow biphasic complex."""

import numpy as np

from biphasic_detectors.arrays import Floats

TAPER = 0.25
"""The α of the Tukey window that brings the sine period to zero."""


def sbc_shape(phase: Floats) -> Floats:
    """The prototype at `phase`, which runs from −0.5 to 0.5; positive first, zero outside."""
    edge = np.clip((0.5 - np.abs(phase)) / (TAPER / 2), 0, 1)
    return np.asarray(-np.sin(2 * np.pi * phase) * (1 - np.cos(np.pi * edge)) / 2)


def sbc_template(length: float, rate: float, *, padding: float = 0.0) -> Floats:
    """The prototype over `length` seconds, with `padding` times that length flat on each side.

    The count of samples is odd, so that the centre is a sample.
    """
    half = max(1, round(length * (0.5 + padding) * rate))
    return sbc_shape(np.arange(-half, half + 1) / (length * rate))
