"""The matched filter that all template detectors share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Flags, Floats, Integers

FLAT_RMS = 1e-3
"""Microvolts under which a stretch is flat: its correlation would be rounding noise."""


@dataclass(frozen=True, eq=False)
class Matches:
    """Where templates match one channel: centre sample, template number, signed correlation."""

    sample: Integers
    template: Integers
    correlation: Floats

    def take(self, rows: Flags | Integers) -> Self:
        return type(self)(self.sample[rows], self.template[rows], self.correlation[rows])


def correlations(signal: Floats, templates: Sequence[Floats]) -> Iterator[Floats]:
    """For each odd-length template, its normalised correlation centred on every sample.

    It is zero where the template does not fit inside the signal, and on flat stretches.
    """
    for template, (product, energy) in zip(templates, _products(signal, templates), strict=True):
        result, half = np.zeros(len(signal)), len(template) // 2
        result[half : half + len(product)] = _normalised(product, energy, len(template))
        yield result


def all_matches(signal: Floats, templates: Sequence[Floats], *, threshold: float) -> Matches:
    """Every peak of the absolute correlation that reaches the threshold."""
    samples, numbers, values = [], [], []
    for number, (product, energy) in enumerate(_products(signal, templates)):
        # Few samples reach the threshold, and only they are worth a root and a division.
        above = np.flatnonzero(product * product >= threshold**2 * energy)
        fit = _normalised(product[above], energy[above], len(templates[number]))
        size, adjacent = np.abs(fit), np.diff(above) == 1
        peak = size > 0
        peak[1:] &= ~adjacent | (size[1:] > size[:-1])
        peak[:-1] &= ~adjacent | (size[:-1] >= size[1:])
        samples.append(above[peak] + len(templates[number]) // 2)
        numbers.append(np.full(peak.sum(), number))
        values.append(fit[peak])
    return Matches(np.concatenate(samples), np.concatenate(numbers), np.concatenate(values))


def _products(signal: Floats, templates: Sequence[Floats]) -> Iterator[tuple[Floats, Floats]]:
    """At each start from which a template fits: its product, at unit norm, and the energy under it.

    The signal is cut into overlapping pieces, since short transforms stay in the cache.
    """
    longest = max(map(len, templates))
    size = 1 << (4 * longest).bit_length()
    step = size - longest + 1
    padded = np.pad(np.asarray(signal, dtype=np.float64), (0, size))
    spectra = np.fft.rfft(sliding_window_view(padded, size)[::step])
    running = np.concatenate([[0.0], np.cumsum(np.square(padded[: len(signal)]))])
    for template in templates:
        energy = running[len(template) :] - running[: -len(template)]
        kernel = np.fft.rfft(template / np.linalg.norm(template), size).conj()
        yield np.fft.irfft(spectra * kernel, size)[:, :step].ravel()[: len(energy)], energy


def _normalised(product: Floats, energy: Floats, length: int) -> Floats:
    return np.asarray(product / np.sqrt(np.where(energy > length * FLAT_RMS**2, energy, np.inf)))


def winners(matches: Matches, reach: Integers) -> Matches:
    """The best of overlapping matches, in order. Template k spans `reach[k]` samples a side."""
    half = reach[matches.template]
    rows = strongest(matches.sample - half, matches.sample + half, np.abs(matches.correlation))
    return matches.take(rows)


def strongest(first: Integers, last: Integers, strength: Floats) -> Integers:
    """The spans, in order, that remain when each in turn, strongest first, removes all it touches.

    It works in rounds on whole arrays: a span stronger than all its live rivals is sure to remain.
    """
    order = np.argsort(first, kind="stable")
    rank = np.argsort(np.argsort(-strength, kind="stable"))[order]
    rows = np.arange(len(order))
    rivals = np.searchsorted(first[order], last[order], side="right") - rows - 1
    one = np.repeat(rows, rivals)
    other = one + 1 + np.arange(len(one)) - np.repeat(np.cumsum(rivals) - rivals, rivals)
    ahead = rank[one] < rank[other]
    better, worse = np.where(ahead, one, other), np.where(ahead, other, one)
    live = np.ones(len(order), dtype=bool)
    while len(better):
        unbeaten = np.bincount(worse, minlength=len(live)) == 0
        live[worse[unbeaten[better]]] = False
        open_pairs = live[better] & live[worse]
        better, worse = better[open_pairs], worse[open_pairs]
    return order[live]
