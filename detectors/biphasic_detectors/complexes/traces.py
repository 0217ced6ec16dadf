"""The signal around each moment, and its channels combined into one trace."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.complexes.bands import Bands
from biphasic_detectors.complexes.search import Moments

CONTEXT = 4.0
"""Seconds on each side of a wave that count as its surroundings."""
_COHERENCE = 4
"""The power of a channel's correlation with the leading one in its weight."""


@dataclass(frozen=True, eq=False)
class Traces:
    """One row for each moment, centred on it; NaN beyond the ends of the signal."""

    slow: Floats
    fast: Floats
    rate: float

    def at(self, seconds: Floats, *, fast: bool = False) -> Floats:
        """Each trace at its own row of times, counted from its centre."""
        data = self.fast if fast else self.slow
        rows = np.arange(len(data)).reshape(-1, *[1] * (seconds.ndim - 1))
        return sampled(data, rows, seconds * self.rate + data.shape[1] // 2)


def sampled(data: Floats, rows: Integers, places: Floats) -> Floats:
    """Rows of `data` between their samples, by straight lines; the end values hold outside."""
    width = data.shape[1]
    places = np.clip(places, 0, width - 1)
    whole = np.minimum(places.astype(np.intp), width - 2)
    flat, index = data.ravel(), rows * width + whole
    before = flat.take(index)
    return np.asarray(before + (flat.take(index + 1) - before) * (places - whole))


def on_all_channels(bands: Bands, places: Floats) -> Floats:
    """Moments by channels by places, which are sample numbers for each moment."""
    return sampled(bands.slow, np.arange(len(bands.slow))[:, None], places[:, None, :])


def projections(pieces: Floats, wave: Floats) -> tuple[Floats, Floats]:
    """For each moment and channel, the multiple of `wave` that it holds, and their correlation."""
    pieces = pieces - pieces.mean(axis=2, keepdims=True)
    wave = wave - wave.mean(axis=1, keepdims=True)
    product = np.einsum("mcs,ms->mc", pieces, wave)
    energy = np.einsum("ms,ms->m", wave, wave)[:, None] + 1e-12
    own = np.einsum("mcs,mcs->mc", pieces, pieces) + 1e-12
    return product / energy, product / np.sqrt(own * energy)


def combined(bands: Bands, moments: Moments) -> Traces:
    """The channels that share each moment's wave, averaged to the leading channel's size.

    Unrelated activity partly cancels, while a rhythm with the wave's own field stays as it is.
    """
    span = np.outer(moments.length * bands.rate, np.linspace(-0.7, 0.7, 29))
    pieces = on_all_channels(bands, span + moments.sample[:, None])
    field, likeness = projections(pieces, pieces[np.arange(len(pieces)), moments.channel])
    weights = field * likeness**_COHERENCE / np.maximum(field**2, 1)
    weights /= (weights * field).sum(axis=1, keepdims=True)
    reach = round(CONTEXT * bands.rate)

    def trace(band: Floats) -> Floats:
        padded = np.pad(band, ((0, 0), (reach, reach)), constant_values=np.nan)
        total = np.zeros((len(weights), 2 * reach + 1))
        for row, weight in zip(padded, weights.T, strict=True):
            total += weight[:, None] * sliding_window_view(row, 2 * reach + 1)[moments.sample]
        return total

    return Traces(trace(bands.slow), trace(bands.fast), bands.rate)
