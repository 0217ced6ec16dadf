"""A source at another sampling rate, for methods that are defined at one."""

import math
from fractions import Fraction

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.source import SignalSource, Stretch

_ZERO_CROSSINGS = 8
"""On each side of the anti-aliasing kernel's centre."""
_PIECE_SECONDS = 60
"""Read at a time, so that a high rate costs no memory."""


def at_rate(source: SignalSource, rate: float) -> SignalSource:
    """The source at this rate, or within 0.1% of it. A sample is the same however it is read."""
    ratio = Fraction(rate / source.rate).limit_denominator(1024)
    return source if ratio == 1 else _Resampled(source, ratio.numerator, ratio.denominator)


class _Resampled:
    def __init__(self, source: SignalSource, up: int, down: int) -> None:
        from scipy import signal

        self._source, self._up, self._down = source, up, down
        self.rate = source.rate * up / down
        self.channels = source.channels
        self.stretches = tuple(
            Stretch(stretch.onset, -(-stretch.samples * up // down)) for stretch in source.stretches
        )
        half = _ZERO_CROSSINGS * max(up, down)
        self._kernel = signal.firwin(2 * half + 1, 1 / max(up, down), window=("kaiser", 6.0))
        # Each phase must pass a constant unchanged, or an electrode's offset becomes a ripple.
        for phase in range(up):
            self._kernel[phase::up] /= up * self._kernel[phase::up].sum()
        self._margin = math.ceil(half / (up * down))

    def read(self, stretch: int, start: int, stop: int) -> Floats:
        step = round(_PIECE_SECONDS * self.rate)
        pieces = [self._piece(stretch, at, min(at + step, stop)) for at in range(start, stop, step)]
        return np.concatenate([np.empty((len(self.channels), 0)), *pieces], axis=1)

    def _piece(self, stretch: int, start: int, stop: int) -> Floats:
        from scipy import signal

        # The two grids meet once in each cycle of `down` old and `up` new samples.
        up, down = self._up, self._down
        first, last = max(start // up - self._margin, 0), stop // up + 1 + self._margin
        end = min(last * down, self._source.stretches[stretch].samples)
        data = self._source.read(stretch, first * down, end)
        data = signal.resample_poly(data, up, down, axis=1, window=self._kernel, padtype="edge")
        return np.asarray(data[:, start - first * up : stop - first * up])
