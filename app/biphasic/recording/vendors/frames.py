"""Samples stored as frames: one integer for each channel, then the next moment's."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from biphasic.errors import RecordingError
from biphasic.language import tr
from biphasic_detectors.arrays import Floats

_READ_BYTES = 1 << 23


@dataclass(frozen=True)
class FrameLayout:
    path: Path
    header_bytes: int
    dtype: str
    channels: int

    @property
    def frame_bytes(self) -> int:
        return np.dtype(self.dtype).itemsize * self.channels

    def count(self) -> tuple[int, tuple[str, ...]]:
        """The whole frames in the file, and a warning if it ends inside one."""
        frames, rest = divmod(self.path.stat().st_size - self.header_bytes, self.frame_bytes)
        warning = tr("The file is cut short; it does not say how much is missing from its end.")
        return frames, (warning,) if rest else ()


@dataclass(frozen=True, eq=False)
class FrameSamples:
    """Opens the file for each read, so that threads share nothing."""

    layout: FrameLayout
    firsts: Sequence[int]
    zeros: Floats
    """By channel, the stored integer that means zero."""
    gains: Floats

    def read(self, numbers: Sequence[int], segment: int, start: int, stop: int) -> Floats:
        layout, rows = self.layout, list(numbers)
        data = np.empty((len(rows), stop - start))
        step = _READ_BYTES // layout.frame_bytes
        with layout.path.open("rb") as file:
            file.seek(layout.header_bytes + (self.firsts[segment] + start) * layout.frame_bytes)
            for at in range(0, stop - start, step):
                count = min(step, stop - start - at)
                raw = file.read(count * layout.frame_bytes)
                if len(raw) < count * layout.frame_bytes:
                    message = tr("the file has become shorter; open it again")
                    raise RecordingError(layout.path, message)
                frames = np.frombuffer(raw, layout.dtype).reshape(count, -1)
                data[:, at : at + count] = frames[:, rows].T
        data -= self.zeros[rows, None]
        data *= self.gains[rows, None]
        return data
