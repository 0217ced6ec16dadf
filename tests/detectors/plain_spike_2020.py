"""`spike-2020` without its cleaning, written the slow and obvious way, for one channel."""

import numpy as np
from scipy import signal

from biphasic_detectors.spikes.templates import PROTOTYPES


def plain_spike_2020(x, rate, sigmas):
    """The peak time, signed correlation and amplitude of each wave."""
    high = signal.cheby2(5, 20, 0.75, "highpass", fs=rate, output="sos")
    low = signal.cheby2(6, 20, 44, "lowpass", fs=rate, output="sos")
    x = signal.sosfiltfilt(np.vstack([high, low]), x, padtype="even", padlen=3 * rate)
    candidates = []
    for prototype in PROTOTYPES:
        w = prototype.sampled(rate)
        energy = np.correlate(x**2, np.ones(len(w)))
        c = np.correlate(x, w) / np.sqrt(energy) / np.linalg.norm(w)
        for start in signal.find_peaks(np.pad(np.abs(c), 1), height=0.85)[0] - 1:
            candidates.append((c[start], start, start + len(w), start + prototype.extent(rate)[0]))
    taken, waves = np.zeros(len(x), dtype=bool), []
    sigma = np.median(np.abs(x)) / 0.6745
    for c, start, stop, peak in sorted(candidates, key=lambda candidate: -abs(candidate[0])):
        if not taken[start:stop].any():
            taken[start:stop] = True
            if (amplitude := np.abs(x[start:stop]).max()) >= sigmas * sigma:
                waves.append((peak / rate, c, amplitude))
    return sorted(waves)
