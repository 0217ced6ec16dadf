"""The time axis of the trend panel."""

import math
from dataclasses import dataclass

import numpy as np
from PyQt6.QtCore import QRectF

from biphasic.gui.page.geometry import LABEL_WIDTH
from biphasic.recording.clock import format_clock, format_elapsed, seconds_of_day
from biphasic.recording.model import Recording
from biphasic_detectors.arrays import Floats

CLINICAL_MM_S = 60 / 3600
"""6 cm/h."""
_TICK_STEPS = (5, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 14400, 21600, 43200, 86400)
_TICK_SPACING = 70


@dataclass(frozen=True)
class TimeAxis:
    start: float
    pixels_per_second: float
    width: int

    @property
    def span(self) -> float:
        return self.width / self.pixels_per_second

    @property
    def stop(self) -> float:
        return self.start + self.span

    def x(self, time: float) -> float:
        return LABEL_WIDTH + (time - self.start) * self.pixels_per_second

    def time_at(self, x: float) -> float:
        return self.start + (x - LABEL_WIDTH) / self.pixels_per_second

    def box(self, start: float, stop: float, within: QRectF, least: float = 1) -> QRectF:
        """The part of a lane between two times."""
        left, width = self.x(start), max((stop - start) * self.pixels_per_second, least)
        return QRectF(left, within.top(), width, within.height()).intersected(within)

    @property
    def edges(self) -> Floats:
        """The times that part the pixel columns."""
        return np.linspace(self.start, self.stop, self.width + 1)

    def ticks(self, recording: Recording) -> list[tuple[float, str]]:
        """Round times of day, or round elapsed times for a recording without a clock."""
        wide = (step for step in _TICK_STEPS if step * self.pixels_per_second >= _TICK_SPACING)
        step = next(wide, _TICK_STEPS[-1])
        clock = recording.start_time
        offset = 0.0 if clock is None else seconds_of_day(clock)
        first = math.ceil((self.start + offset) / step) * step - offset
        times = np.arange(first, min(self.stop, recording.duration), step).tolist()
        if clock is None:
            return [(time, format_elapsed(time)) for time in times]
        return [(time, format_clock(recording, time)[: 8 if step < 60 else 5]) for time in times]
