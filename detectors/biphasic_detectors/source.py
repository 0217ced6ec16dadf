"""What a detector reads: equally sampled channels in stretches that hold no gap."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from biphasic_detectors.arrays import Floats
from biphasic_detectors.errors import DetectorError


@dataclass(frozen=True)
class Stretch:
    """Continuous samples, the first of them at `onset` seconds."""

    onset: float
    samples: int

    def between(self, start: float, stop: float, rate: float) -> tuple[int, int]:
        """The range of this stretch's samples that lie in [start, stop)."""

        def sample(time: float) -> int:
            return math.ceil(min(max((time - self.onset) * rate - 1e-6, 0), self.samples))

        return sample(start), sample(stop)


class SignalSource(Protocol):
    """A signal that can be read piece by piece, from several threads."""

    @property
    def rate(self) -> float: ...

    @property
    def channels(self) -> tuple[str, ...]: ...

    @property
    def stretches(self) -> tuple[Stretch, ...]: ...

    def read(self, stretch: int, start: int, stop: int) -> Floats:
        """Microvolts, channels by samples; `start` and `stop` count from the stretch's onset."""


class ArraySource:
    """A signal held in memory: microvolts, channels by samples."""

    def __init__(self, data: ArrayLike, rate: float, channels: Sequence[str] | None = None) -> None:
        self._data = np.atleast_2d(np.asarray(data, dtype=float))
        count = len(self._data)
        self.rate = float(rate)
        self.channels = tuple(map(str, range(count)) if channels is None else channels)
        self.stretches = (Stretch(0.0, self._data.shape[-1]),)
        if self._data.ndim != 2 or len(self.channels) != count:
            raise DetectorError(
                f"expected {len(self.channels)} channels by samples, got shape {self._data.shape}"
            )
        if not self.rate > 0:
            raise DetectorError(f"the sampling rate must be positive, not {rate}")
        if not np.isfinite(self._data).all():
            raise DetectorError("the signal holds NaN or infinite values")

    def read(self, stretch: int, start: int, stop: int) -> Floats:
        return self._data[:, start:stop]


class Excerpt:
    """The part of a source between two times, on the source's own clock."""

    def __init__(self, source: SignalSource, start: float, stop: float) -> None:
        self._source = source
        self.rate = source.rate
        self.channels = source.channels
        self._origins: list[tuple[int, int]] = []
        stretches = []
        for index, stretch in enumerate(source.stretches):
            first, last = stretch.between(start, stop, self.rate)
            if last > first:
                self._origins.append((index, first))
                stretches.append(Stretch(stretch.onset + first / self.rate, last - first))
        self.stretches = tuple(stretches)

    def read(self, stretch: int, start: int, stop: int) -> Floats:
        index, first = self._origins[stretch]
        return self._source.read(index, first + start, first + stop)
