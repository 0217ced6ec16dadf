"""The shape of a slow biphasic complex: the built-in one, or one learned from marks."""

import numpy as np

from biphasic_detectors.arrays import Floats

TAPER = 0.25
"""The α of the Tukey window that brings the sine period to zero."""

Samples = tuple[float, ...]
"""A learned shape, evenly sampled from the wave's start to its end; empty for the built-in one."""


def sbc_shape(phase: Floats, samples: Samples = ()) -> Floats:
    """The prototype at `phase`, which runs from −0.5 to 0.5.

    It is positive first, 2 from peak to peak and zero outside, however `samples` are scaled.
    """
    if samples:
        values = np.array(samples) * 2 / np.ptp(samples)
        sign = 1 if values.argmax() < values.argmin() else -1
        grid = np.linspace(-0.5, 0.5, len(values))
        return np.asarray(np.interp(phase, grid, sign * values, left=0, right=0))
    edge = np.clip((0.5 - np.abs(phase)) / (TAPER / 2), 0, 1)
    return np.asarray(-np.sin(2 * np.pi * phase) * (1 - np.cos(np.pi * edge)) / 2)


def sbc_template(
    length: float, rate: float, *, padding: float = 0.0, samples: Samples = ()
) -> Floats:
    """The prototype over `length` seconds, with `padding` times that length flat on each side.

    The count of samples is odd, so that the centre is a sample.
    """
    half = max(1, round(length * (0.5 + padding) * rate))
    return sbc_shape(np.arange(-half, half + 1) / (length * rate), samples)


def crossing(samples: Samples = ()) -> float:
    """The phase at which the prototype's first half gives way to its second."""
    grid = np.linspace(-0.5, 0.5, 1001)
    shape = sbc_shape(grid, samples)
    between = slice(shape.argmax(), shape.argmin())
    return float(grid[between][np.abs(shape[between]).argmin()])
