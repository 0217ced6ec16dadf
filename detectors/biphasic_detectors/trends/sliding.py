"""The lower margins of an epoch that slides along the signal a second at a time."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Floats
from biphasic_detectors.blocks import Block, CancelFlag, Progress, map_blocks
from biphasic_detectors.filters import butterworth
from biphasic_detectors.matching import FLAT_RMS
from biphasic_detectors.resampled import at_rate
from biphasic_detectors.source import SignalSource
from biphasic_detectors.trends import envelopes
from biphasic_detectors.trends.envelopes import Analytic, Band
from biphasic_detectors.trends.epochs import EPOCH_SECONDS, PERCENTILES, RATE
from biphasic_detectors.trends.ranks import percentiles
from biphasic_detectors.trends.spectra import RHYTHMS, power_density

MUSCLE_HZ = (25, 45)
"""Above the rhythms of a seizure, and below the mains."""
_ENVELOPE_RATE = 32
"""Enough for the envelope of a band that ends at 15 Hz."""


@dataclass(frozen=True, eq=False)
class SlidingMargins:
    """Of the 2–15 Hz band. An epoch in which a channel is flat for a second has NaN."""

    onset: Floats
    lower: Floats
    """The whole band and its theta alone, by the aEEG and the HaEEG, by channels by epochs."""
    muscle: Floats
    """The share of `MUSCLE_HZ` in the power of the two bands, as channels by epochs."""


def sliding_margins(
    source: SignalSource,
    block_seconds: float,
    progress: Progress | None = None,
    cancel: CancelFlag | None = None,
) -> SlidingMargins:
    parts = map_blocks(
        _measure_block,
        at_rate(source, RATE),
        seconds=block_seconds,
        margin=envelopes.MARGIN + EPOCH_SECONDS,
        progress=progress,
        cancel=cancel,
    )
    onsets, values = zip(_nothing(len(source.channels)), *parts, strict=True)
    joined = np.concatenate(values, axis=2)
    return SlidingMargins(
        np.concatenate(onsets), joined[:-1].reshape(2, 2, *joined.shape[1:]), joined[-1]
    )


def _nothing(channels: int) -> tuple[Floats, Floats]:
    return np.empty(0), np.empty((5, channels, 0), np.float32)


def _measure_block(block: Block) -> tuple[Floats, Floats]:
    first = block.core.start + -(block.first + block.core.start) % RATE
    latest = min(block.core.stop - 1, block.data.shape[1] - EPOCH_SECONDS * RATE)
    starts = np.arange(first, latest + 1, RATE)
    if not len(starts):
        return _nothing(len(block.channels))
    span = slice(first, starts[-1] + EPOCH_SECONDS * RATE)
    values = [_measure_channel(samples, block.rate, span) for samples in block.data]
    return block.onset + starts / block.rate, np.stack(values, axis=1)


def _theta(signal: Analytic, rate: float) -> Analytic:
    low, high = RHYTHMS["theta"]
    parts = butterworth(np.array([signal.real, signal.imag]), rate, "highpass", low, order=4)
    real, imaginary = butterworth(parts, rate, "lowpass", high, order=4)
    return np.asarray(real + 1j * imaginary)


def _measure_channel(samples: Floats, rate: float, span: slice) -> Floats:
    def epochs(values: Floats, per_second: int = 1) -> Floats:
        return sliding_window_view(values, EPOCH_SECONDS * per_second)[::per_second]

    signal = envelopes.analytic(samples, rate, Band.ASYMMETRIC)
    kept = slice(span.start, span.stop, RATE // _ENVELOPE_RATE)
    lower = [
        percentiles(epochs(envelope[kept], _ENVELOPE_RATE), PERCENTILES[0])[0]
        for band in (signal, _theta(signal, rate))
        for envelope in (envelopes.aeeg(band, rate), envelopes.haeeg(band))
    ]
    seconds = samples[span].reshape(-1, RATE)
    hz, density = power_density(seconds, RATE, RATE)
    fast = density[:, (hz >= MUSCLE_HZ[0]) & (hz < MUSCLE_HZ[1])].sum(axis=1)
    slow = signal.real[span].reshape(-1, RATE).var(axis=1)
    muscle = percentiles(epochs(fast / (fast + slow + FLAT_RMS**2)), 50)[0]
    live = epochs(seconds.std(axis=1)).min(axis=1) > FLAT_RMS
    return np.where(live, [*lower, muscle], np.float32(np.nan))
