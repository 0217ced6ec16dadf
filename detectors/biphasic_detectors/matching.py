"""The matched filter that all template detectors share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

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
    from scipy import fft

    count = len(signal)
    size = fft.next_fast_len(count, real=True)
    spectrum = fft.rfft(signal, size)
    running = np.concatenate([[0.0], np.cumsum(np.square(signal, dtype=np.float64))])
    for template in templates:
        length, result = len(template), np.zeros(count)
        if length <= count:
            product = fft.irfft(spectrum * fft.rfft(template[::-1], size), size)[length - 1 : count]
            energy = running[length:] - running[:-length]
            live = energy > length * FLAT_RMS**2
            norm = np.sqrt(np.where(live, energy, np.inf)) * np.linalg.norm(template)
            result[length // 2 : count - length // 2] = product / norm
        yield result


def all_matches(signal: Floats, templates: Sequence[Floats], *, threshold: float) -> Matches:
    """Every peak of the absolute correlation that reaches the threshold."""
    samples, numbers, values = [], [], []
    for number, correlation in enumerate(correlations(signal, templates)):
        size = np.abs(correlation)
        above = np.flatnonzero(size[1:-1] >= threshold) + 1
        peaks = above[(size[above] > size[above - 1]) & (size[above] >= size[above + 1])]
        samples.append(peaks)
        numbers.append(np.full(len(peaks), number))
        values.append(correlation[peaks])
    return Matches(np.concatenate(samples), np.concatenate(numbers), np.concatenate(values))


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
