"""The matched filter for short templates, where one matrix product outruns the FFT."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Floats
from biphasic_detectors.matching import FLAT_RMS, Matches


class Bank:
    """Odd-length templates, centred in one frame."""

    def __init__(self, templates: Sequence[Floats]) -> None:
        self.reach = np.array([len(template) // 2 for template in templates])
        self._half = int(self.reach.max())
        rows = [np.pad(t / np.linalg.norm(t), self._half - len(t) // 2) for t in templates]
        self._matrix = np.array(rows, dtype=np.float32)

    def matches(self, signal: Floats, *, threshold: float) -> Matches:
        """The same peaks as `matching.all_matches` gives."""
        count = len(signal)
        padded = np.pad(signal.astype(np.float32), self._half)
        products = self._matrix @ sliding_window_view(padded, count).copy()
        running = np.concatenate([[0.0], np.cumsum(np.square(signal, dtype=np.float64))])
        energies = np.full(products.shape, np.inf, dtype=np.float32)
        for row, reach in enumerate(self.reach):
            length = 2 * reach + 1
            if length <= count:
                energy = energies[row, reach : count - reach]
                np.subtract(running[length:], running[:-length], out=energy, casting="same_kind")
                energy[energy <= length * FLAT_RMS**2] = np.inf
        squared = (products * products / energies).ravel()
        above = np.flatnonzero(squared[1:-1] >= threshold**2) + 1
        peaks = above[
            (squared[above] > squared[above - 1]) & (squared[above] >= squared[above + 1])
        ]
        template, sample = np.divmod(peaks, count)
        return Matches(sample, template, np.sqrt(squared[peaks]) * np.sign(products.ravel()[peaks]))
