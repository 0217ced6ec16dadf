"""The parameters that `sbc` and `sbc-2020` share, and that a learned profile can replace."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.detector import Detector, parameter
from biphasic_detectors.errors import DetectorError

SCALES = (0.3, 0.38, 0.48, 0.61, 0.77, 0.98, 1.2, 1.5, 1.9, 2.4, 3.0, 3.5, 4.0)
PADDING = 0.26
"""Flat line on each side of the prototype, as a share of its length."""
LOWER_LINE, UPPER_LINE, TYPICAL_LINE = (190.0, 2.3), (400.0, 43.5), (270.0, 11.0)
"""Amplitude against duration: microvolts per second, and microvolts."""
_FEWEST_SAMPLES = 8


@dataclass(frozen=True, kw_only=True)
class PrototypeDetector(Detector):
    kind: ClassVar[str] = "sbc"

    prototype: tuple[float, ...] = parameter((), "Learned prototype (empty for the built-in one)")
    prototype_length: float = parameter(0.39, "Prototype length", unit="s", low=0.1, high=2)
    scales: tuple[float, ...] = parameter(SCALES, "Prototype scales")
    min_correlation: float = parameter(0.89, "Least correlation", low=0.5, high=1)
    min_duration: float = parameter(0.25, "Shortest wave", unit="s", low=0.05, high=4)
    max_duration: float = parameter(1.6, "Longest wave", unit="s", low=0.05, high=4)
    min_amplitude: float = parameter(70.0, "Least amplitude", unit="µV", high=1000)
    lower_line: tuple[float, ...] = parameter(LOWER_LINE, "Lower amplitude line (µV/s, µV)")
    upper_line: tuple[float, ...] = parameter(UPPER_LINE, "Upper amplitude line (µV/s, µV)")

    def __post_init__(self) -> None:
        super().__post_init__()
        shape = self.prototype
        if shape and not (
            len(shape) >= _FEWEST_SAMPLES
            and np.isfinite(shape).all()
            and min(shape) < 0 < max(shape)
        ):
            raise DetectorError(
                f"{self.name}: prototype needs {_FEWEST_SAMPLES} or more numbers, some of each sign"
            )
        if not self.scales or not all(0.1 <= scale <= 10 for scale in self.scales):
            raise DetectorError(f"{self.name}: scales must lie between 0.1 and 10")
        for name, line in (("lower_line", self.lower_line), ("upper_line", self.upper_line)):
            if len(line) != 2 or not np.isfinite(line).all():
                raise DetectorError(f"{self.name}: {name} needs two numbers, a slope and an offset")

    @property
    def lengths(self) -> Floats:
        """Seconds that the prototype lasts at each scale."""
        return np.array([self.prototype_length * scale for scale in self.scales])

    def amplitude_range(self, duration: Floats | float) -> tuple[Floats, Floats]:
        """The least and the greatest microvolts for waves of this duration."""
        low, high = (np.polyval(line, duration) for line in (self.lower_line, self.upper_line))
        return np.maximum(low, self.min_amplitude), high
