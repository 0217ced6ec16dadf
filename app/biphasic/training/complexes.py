"""Simulated slow biphasic complexes, varied as the published ones are."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from biphasic.training.fields import between, field
from biphasic_detectors.arrays import Floats
from biphasic_detectors.complexes.settings import TYPICAL_LINE


@dataclass(frozen=True, kw_only=True, eq=False)
class Complex:
    onset: float
    duration: float
    first_share: float
    """The first phase's share of the duration."""
    second_height: float
    """The second phase's height against the first's."""
    field: Floats
    """Microvolts at the first peak, for each of `fields.ELECTRODES`."""
    channel: str
    """The bipolar channel that shows it best."""

    @property
    def centre(self) -> float:
        return self.onset + self.duration / 2

    def shape(self, times: Floats) -> Floats:
        """Two half sines, the first of height 1, eased out of and into the baseline."""
        phase = np.clip((times - self.onset) / self.duration, 0, 1)
        first = np.sin(np.pi * phase / self.first_share)
        second = np.sin(np.pi * (phase - self.first_share) / (1 - self.first_share))
        ease = np.sin(np.pi / 2 * np.clip(np.minimum(phase, 1 - phase) / 0.08, 0, 1))
        return np.asarray(
            np.where(phase < self.first_share, first, -self.second_height * second) * ease
        )

    def on_channels(self, channels: Sequence[str], times: Floats) -> Floats:
        """Its microvolts on bipolar channels, to add to a recording."""
        return np.outer([between(self.field, channel) for channel in channels], self.shape(times))


def random_complex(
    rng: Generator, onset: float, channels: Sequence[str], *, focus: Floats | None = None
) -> Complex:
    """A complex of 300–900 ms whose best channel lies near the published amplitude line.

    Without a `focus`, half are frontal, a third bilateral, and either polarity comes first.
    """
    spread = random_focus(rng) * rng.choice([-1, 1]) if focus is None else focus
    duration, second_height = rng.uniform(0.3, 0.9), rng.uniform(0.75, 1.25)
    amplitude = (TYPICAL_LINE[0] * duration + TYPICAL_LINE[1]) * rng.uniform(0.95, 1.15)
    seen = np.abs([between(spread, channel) for channel in channels])
    return Complex(
        onset=onset,
        duration=duration,
        first_share=rng.uniform(0.42, 0.58),
        second_height=second_height,
        field=spread * amplitude / (1 + second_height) / seen.max(),
        channel=channels[int(seen.argmax())],
    )


def random_focus(rng: Generator) -> Floats:
    frontal = rng.random() < 0.5
    down = rng.uniform(55, 92) if frontal else rng.uniform(35, 90)
    around = rng.uniform(12, 50) if frontal else rng.uniform(70, 160)
    width, side = rng.uniform(24, 36), rng.choice([-1, 1])
    other_side = rng.uniform(0.7, 1) if rng.random() < 1 / 3 else 0.0
    return field(down, side * around, width) + other_side * field(down, -side * around, width)
