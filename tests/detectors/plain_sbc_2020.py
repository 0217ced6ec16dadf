"""sbc-2020 straight from its specification, on one whole channel: the oracle. It shares no code."""

import numpy as np
from scipy import signal

SCALES = (0.3, 0.38, 0.48, 0.61, 0.77, 0.98, 1.2, 1.5, 1.9, 2.4, 3, 3.5, 4)


def _filtered(x, rate, order, hz, band):
    sos = signal.butter(order, hz, band, fs=rate, output="sos")
    return signal.sosfiltfilt(sos, x, padtype="even", padlen=min(round(3 * rate), len(x) - 1))


def prototype(length, rate, padding):
    half = round(length * (0.5 + padding) * rate)
    u = np.arange(-half, half + 1) / rate / length + 0.5
    tukey = np.interp(u, np.linspace(0, 1, 20001), signal.windows.tukey(20001, 0.25))
    return np.sin(2 * np.pi * u) * tukey


def _share_below_5(x, rate):
    hz, power = signal.periodogram(x, rate)
    return power[hz < 5].sum() / power.sum() if power.sum() else 1.0


def rms(x):
    return np.sqrt(np.mean(x**2))


def best_matches(slow, bank, threshold):
    found = []
    for w, reach in bank:
        if len(w) <= len(slow):
            energy = signal.fftconvolve(slow**2, np.ones(len(w)), "valid").clip(1e-9)
            c = signal.fftconvolve(slow, w[::-1], "valid") / np.sqrt(energy) / np.linalg.norm(w)
            peaks, _ = signal.find_peaks(np.pad(np.abs(c), 1), height=threshold)
            found += [(c[p - 1], p - 1 + len(w) // 2, reach) for p in peaks]
    kept = []
    for c, centre, reach in sorted(found, key=lambda item: -abs(item[0])):
        if all(abs(centre - other) > reach + far for _, other, far in kept):
            kept.append((c, centre, reach))
    return kept


def plain_sbc_2020(x, rate):
    """(onset, duration, amplitude, correlation) of each wave."""
    wide = _filtered(x, rate, 2, 0.5, "highpass")
    slow = _filtered(wide, rate, 6, 7.5, "lowpass")
    smooth = _filtered(slow, rate, 6, 5, "lowpass")
    waves = []
    bank = [(prototype(0.39 * s, rate, 0.26), round(0.39 * s * rate / 2)) for s in SCALES]
    for c, centre, reach in best_matches(slow, bank, 0.89):
        matched = slow[centre - reach : centre + reach + 1]
        half, amplitude = abs(matched.argmax() - matched.argmin()), np.ptp(matched)
        ms, a, b = 2000 * half / rate, max(centre - half, 0), centre + half + 1
        if not (250 <= ms <= 1600 and max(70, 0.19 * ms + 2.3) <= amplitude <= 0.4 * ms + 43.5):
            continue
        n, second = round((1 if ms >= 1000 else 0.39) * rate), round(rate)
        flanks = [f for f in (slow[max(a - n, 0) : a], slow[b : b + n]) if len(f)]
        raw_flanks = [f for f in (wide[max(a - second, 0) : a], wide[b : b + second]) if len(f)]
        fast = all(1 - _share_below_5(f, rate) >= 0.4 for f in raw_flanks)
        piece = smooth[a:b]
        turns = np.sort(np.r_[signal.argrelmax(piece)[0], signal.argrelmin(piece)[0]])
        if (
            rms(slow[a:b]) / np.mean([rms(f) for f in flanks]) >= (1.8 if fast else 1.4)
            and _share_below_5(slow[a:b], rate) >= 0.75
            and 1 + np.sum(np.abs(np.diff(piece[turns])) >= 0.1 * amplitude) <= 3
        ):
            waves.append(((centre - half) / rate, ms / 1000, amplitude, c))
    return sorted(waves)
