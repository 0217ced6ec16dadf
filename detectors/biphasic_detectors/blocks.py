"""Reading a source block by block, never across a gap."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

from biphasic_detectors.arrays import Floats
from biphasic_detectors.errors import Cancelled
from biphasic_detectors.source import SignalSource
from biphasic_detectors.waves import Waves

Progress = Callable[[float], None]
"""Called with the finished share of the work, from 0 to 1."""


class CancelFlag(Protocol):
    """Such as a `threading.Event`."""

    def is_set(self) -> bool: ...


@dataclass(frozen=True, eq=False)
class Block:
    """Samples with margins; `core` is the part that no other block answers for."""

    data: Floats
    rate: float
    channels: tuple[str, ...]
    onset: float
    core: slice

    def own(self, waves: Waves) -> Waves:
        """The waves whose peak lies in the core."""
        sample = ((waves.peak - self.onset) * self.rate).round()
        return waves.take((sample >= self.core.start) & (sample < self.core.stop))


def blocks(
    source: SignalSource,
    *,
    seconds: float,
    margin: float,
    progress: Progress | None = None,
    cancel: CancelFlag | None = None,
) -> Iterator[Block]:
    """Blocks whose margins must be long enough for every filter to forget the block's edge."""
    step = max(1, round(seconds * source.rate))
    extra = round(margin * source.rate)
    total = sum(stretch.samples for stretch in source.stretches)
    done = 0
    for index, stretch in enumerate(source.stretches):
        for start in range(0, stretch.samples, step):
            if cancel is not None and cancel.is_set():
                raise Cancelled
            stop = min(start + step, stretch.samples)
            first, last = max(0, start - extra), min(stretch.samples, stop + extra)
            yield Block(
                data=source.read(index, first, last),
                rate=source.rate,
                channels=source.channels,
                onset=stretch.onset + first / source.rate,
                core=slice(start - first, stop - first),
            )
            done += stop - start
            if progress is not None:
                progress(done / total)
