"""The moments at which something sharp stands out, and what every channel holds at each."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from biphasic_detectors.arrays import Flags, Floats, Integers
from biphasic_detectors.spikes.sharpness import RATE, Sharpness, around, samples_in

SHORTEST_INTERVAL = 0.2
"""Seconds within which two peaks are one discharge; absences repeat up to 4 times a second."""
LONGEST_COMPLEX = 0.45
INVOLVED = 3.0
"""The prominence from which a channel takes part in a discharge."""
FLANK = (0.09, 0.32)
"""Seconds from the peak in which a rhythm shows its neighbouring waves."""
SURROUNDINGS = 0.75
"""Seconds on each side, which hold a whole wave of the slowest delta."""
NEIGHBOURHOOD = 6.0
"""Seconds on each side in which a discharge's repeats are looked for."""
QUIET = 2.0
"""The prominence that any background reaches."""
_SPREAD = 0.025
"""Seconds by which a discharge may lead or lag on one channel."""
_SNIPPET = 0.09


@dataclass(frozen=True, eq=False)
class Moments:
    """Arrays of channels by moments, apart from `sample`."""

    sample: Integers
    prominence: Floats
    height: Floats
    """The envelope, at the scale where the channel stands out most."""
    isolation: Floats
    """That height over the envelope just before and after."""
    muscle: Floats
    """The envelope in the muscle band over the height."""
    field: NDArray[np.complex64]
    """Size and phase at the sharp-wave scale."""
    briefness: Floats
    """The envelope at the spike scale over that at the sharp-wave scale."""

    @classmethod
    def of(cls, sharpness: Sharpness, *, least_prominence: float) -> Self:
        from scipy import ndimage

        channels, length = sharpness.signal.shape
        overall = strongest(sharpness.prominence.max(axis=0))
        highest = ndimage.maximum_filter1d(overall, 2 * samples_in(SHORTEST_INTERVAL) + 1)
        sample = np.flatnonzero((overall == highest) & (overall >= least_prominence))
        # A wave that the signal's end cuts off cannot be measured.
        sample = sample[(sample >= samples_in(0.05)) & (sample < length - samples_in(0.05))]

        near = around(sample, -samples_in(_SPREAD), samples_in(_SPREAD), length)
        prominence = sharpness.prominence[:, :, near].max(axis=3)
        heights = sharpness.envelope[:, :, near].max(axis=3) + 1e-6
        scale = prominence.argmax(axis=0)
        height = np.take_along_axis(heights, scale[None], axis=0)[0]
        after = np.arange(samples_in(FLANK[0]), samples_in(FLANK[1]), 2)
        flanks = np.abs(sample[:, None] + np.concatenate([-after, after]))
        flanks = np.clip(np.minimum(flanks, 2 * (length - 1) - flanks), 0, None)
        rows = np.arange(channels)[:, None, None]
        flank = np.median(sharpness.envelope[scale[..., None], rows, flanks], axis=2)
        return cls(
            sample=sample,
            prominence=prominence.max(axis=0),
            height=height,
            isolation=height / (flank + 1e-6),
            muscle=sharpness.muscle[:, near].mean(axis=2) / heights.max(axis=0),
            field=sharpness.analytic[0][:, sample],
            briefness=heights[1] / heights[0],
        )

    @cached_property
    def overall(self) -> Floats:
        """The prominence of each moment, on the channels where it is greatest."""
        return strongest(self.prominence)

    @cached_property
    def lead(self) -> Integers:
        """The channel with the largest wave among those that stand out most."""
        standing_out = self.prominence >= 0.6 * self.prominence.max(axis=0)
        return np.asarray((self.height * standing_out).argmax(axis=0))

    def typical(self, values: Floats) -> Floats:
        """The median of a measure over the channels that stand out most."""
        rows = np.argsort(self.prominence, axis=0)[-leading_count(len(values)) :]
        return np.asarray(np.median(np.take_along_axis(values, rows, axis=0), axis=0))

    def involved(self) -> Flags:
        """The channels on which each moment is a wave."""
        each = np.arange(len(self.sample))
        involved = self.prominence >= np.maximum(INVOLVED, 0.4 * self.overall)
        involved &= self.height >= 0.2 * self.height[self.lead, each]
        involved[self.lead, each] = True
        return np.asarray(involved)

    def relief(self, sharpness: Sharpness) -> Floats:
        """The sharp part over the RMS of all around it: about 1 at the corner of a delta wave."""
        half = samples_in(SURROUNDINGS)
        near = around(self.sample, -half, half, sharpness.signal.shape[1])[:, ::3]
        sharp = sharpness.envelope[:, :, self.sample].max(axis=0)
        return self.typical(sharp / (sharpness.signal[:, near].std(axis=2) + 1e-6))

    def overshadowed(self) -> Flags:
        """The moments that are a lesser phase of a much stronger complex."""
        close = np.abs(self.sample[:, None] - self.sample) <= samples_in(LONGEST_COMPLEX)
        return np.asarray((close & (self.overall > 1.5 * self.overall[:, None])).any(axis=1))

    def likeness(self, sharpness: Sharpness) -> Floats:
        """Moments by moments: how alike two nearby ones are in shape and field, from 0 to 1."""
        half = samples_in(_SNIPPET)
        near = around(self.sample, -half, half, sharpness.signal.shape[1])[:, ::3]
        # In units of the background, and by the channels that take part.
        waves = sharpness.analytic[:, :, near] / sharpness.background[:, :, near]
        waves *= np.maximum(self.prominence - QUIET, 0.1)[..., None]
        scales, channels, count, length = waves.shape
        shapes = np.moveaxis(waves, 2, 0).reshape(count, scales * channels * length)
        shapes /= np.linalg.norm(shapes, axis=1, keepdims=True)
        apart = np.abs(self.sample[:, None] - self.sample)
        # The magnitude forgives a shift of a fraction of a cycle.
        return np.asarray(
            np.abs(shapes @ shapes.conj().T) * ((apart > 0) & (apart <= NEIGHBOURHOOD * RATE))
        )


def leading_count(channels: int) -> int:
    """How many channels a discharge is judged on: a fifth, which a focal field still covers."""
    return int(np.clip(round(channels / 5), 1, 4))


def strongest(values: Floats) -> Floats:
    """The RMS of the highest values across channels."""
    highest = np.sort(values, axis=0)[-leading_count(len(values)) :]
    return np.asarray(np.sqrt((highest * highest).mean(axis=0)))
