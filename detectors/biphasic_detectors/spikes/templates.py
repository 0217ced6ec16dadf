"""The 17 prototypes of Faedda (2020): a sinc spike, alone or before a Gaussian wave."""

from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats


@dataclass(frozen=True)
class Prototype:
    spike: float
    """Seconds between the zeros of the main lobe; one side lobe is kept on each side."""
    wave: float = 0.0
    """Seconds over four standard deviations."""
    ratio: float = np.inf
    """The spike's height over the wave's."""

    def at(self, times: Floats) -> Floats:
        """The shape at seconds from the spike's peak."""
        shape = np.sinc(2 * times / self.spike) * (np.abs(times) <= self.spike)
        if self.wave:
            centre = self.spike + self.wave / 2
            shape += np.exp(-8 * ((times - centre) / self.wave) ** 2) / self.ratio
        return np.asarray(shape)

    def extent(self, rate: float) -> tuple[int, int]:
        """Samples before and after the spike's peak; with the peak, an odd number."""
        before = round(self.spike * rate)
        after = round((self.spike + self.wave) * rate) if self.wave else before
        return before, after + (before + after) % 2

    def sampled(self, rate: float) -> Floats:
        before, after = self.extent(rate)
        return self.at(np.arange(-before, after + 1) / rate)


PROTOTYPES = (
    *(Prototype(spike) for spike in (0.03, 0.045, 0.06, 0.08, 0.1)),
    *(
        Prototype(spike, wave, ratio)
        for spike, wave in ((0.03, 0.1), (0.05, 0.15), (0.07, 0.2), (0.1, 0.3))
        for ratio in (0.7, 1.4, 2.8)
    ),
)
