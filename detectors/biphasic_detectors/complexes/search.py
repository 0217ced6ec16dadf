"""The moments at which some channel holds a large wave like the prototype."""

from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats, Integers
from biphasic_detectors.complexes.bands import Bands
from biphasic_detectors.complexes.settings import PADDING
from biphasic_detectors.filters import fast_length
from biphasic_detectors.matching import strongest
from biphasic_detectors.prototype import Samples, sbc_template

_PURITY = 4
"""The power of the correlation in a match's strength: a clean wave beats a larger, rough one."""
_AROUND = 2.0
"""Seconds on each side that a match is measured against, so that no noisy channel always wins."""


@dataclass(frozen=True, eq=False)
class Moments:
    """For each moment, the channel, centre sample and length in seconds of its best match."""

    channel: Integers
    sample: Integers
    length: Floats


def find_moments(
    bands: Bands,
    *,
    lengths: Floats,
    amplitudes: Floats,
    prototype: Samples,
    threshold: float,
) -> Moments:
    """The strongest of overlapping matches on all channels; each length has a least amplitude."""
    count = bands.slow.shape[1]
    size = fast_length(count)
    templates = [sbc_template(n, bands.rate, padding=PADDING, samples=prototype) for n in lengths]
    norms = np.array([np.linalg.norm(template) for template in templates])
    widths = np.array([len(template) for template in templates])
    bank = np.array([np.fft.rfft(template, size).conj() for template in templates])
    bank /= norms[:, None]
    least = amplitudes / 2 * norms
    around = round(_AROUND * bands.rate)
    found = []
    for channel, signal in enumerate(bands.slow):
        product = np.fft.irfft(np.fft.rfft(signal, size) * bank, size)
        np.abs(product, out=product)
        scale, start = np.divmod(np.flatnonzero(product >= least[:, None]), size)
        inside = (start > 0) & (start + widths[scale] < count)
        scale, start = scale[inside], start[inside]
        height = product[scale, start]
        peak = (height > product[scale, start - 1]) & (height >= product[scale, start + 1])
        scale, start, height = scale[peak], start[peak], height[peak]
        running = np.concatenate([[0.0], np.cumsum(signal**2)])
        fit = height / np.sqrt(running[start + widths[scale]] - running[start])
        columns = np.full(len(fit), channel), start + widths[scale] // 2, scale
        first, last = (np.clip(columns[1] + side * around, 0, count) for side in (-1, 1))
        local = (running[last] - running[first]) / (last - first)
        strength = height * fit**_PURITY / np.sqrt(local)
        found.append([column[fit >= threshold] for column in (*columns, strength)])
    channels, sample, scale, strength = map(np.concatenate, zip(*found, strict=True))
    length = lengths[scale]
    reach = np.round(length * bands.rate / 2).astype(int)
    rows = strongest(sample - reach, sample + reach, strength)
    return Moments(channels[rows], sample[rows], length[rows])
