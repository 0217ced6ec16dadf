"""sbc-2019 straight from its specification, on one whole channel: the oracle."""

import numpy as np
from scipy import signal

from tests.detectors.plain_sbc_2020 import best_matches, prototype, rms


def _filtered(x, rate, order, hz, band):
    sos = signal.cheby2(order, 20, hz, band, fs=rate, output="sos")
    return signal.sosfiltfilt(sos, x, padtype="even", padlen=min(round(3 * rate), len(x) - 1))


def plain_sbc_2019(x, rate):
    """(onset, duration, amplitude, correlation) of each wave."""
    x = _filtered(_filtered(x, rate, 5, 0.1, "highpass"), rate, 3, 30, "lowpass")
    low, high = np.percentile(_filtered(np.abs(x), rate, 6, 1, "lowpass"), [20, 99])
    bank = [(prototype(n, rate, 0), round(n * rate / 2)) for n in np.linspace(0.25, 3, 10)]
    waves, sizes, wider = [], [], round(0.25 * rate)
    for c, centre, reach in best_matches(x, bank, 0.9):
        matched = x[centre - reach : centre + reach + 1]
        half = abs(matched.argmax() - matched.argmin())
        a, b = centre - half, centre + half + 1
        size = rms(x[max(a, 0) : b])
        if low <= size <= 1.1 * high:
            sizes.append(size)
            if size > 1.1 * rms(x[max(a - wider, 0) : b + wider]):
                waves.append((a / rate, 2 * half / rate, np.ptp(matched), c, size))
    return sorted(wave[:4] for wave in waves if wave[4] <= np.mean(sizes) + 3 * np.std(sizes))
