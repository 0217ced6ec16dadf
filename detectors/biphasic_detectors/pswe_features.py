"""The features of paroxysmal slow wave events listed by Amara (2024)."""

from collections.abc import Sequence

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.fractal import fractal_dimension
from biphasic_detectors.waves import Waves

BANDS_HZ = {
    "delta": (0.5, 3),
    "theta": (3, 8),
    "alpha": (8, 12),
    "beta": (12, 20),
    "low_gamma": (20, 30),
    "high_gamma": (30, 100),
}
WINDOW_FEATURES = (
    *("energy", "max_amplitude", "amplitude_integral", "sd", "skewness", "kurtosis"),
    *("curve_length", "harmonicity", "zero_crossings", "fractal_dimension", "peak_ratio"),
    *("ne_mean", "ne_sd", "ne_skewness", "ne_kurtosis"),
    *("fft_sd", "fft_skewness", "fft_kurtosis", "fft_median", "fft_sum"),
    *(f"relative_{band}" for band in BANDS_HZ),
)
MPF_FEATURES = ("mpf_mean", "mpf_sd", "mpf_median", "mpf_max")
EVENT_FEATURES = (*WINDOW_FEATURES, *MPF_FEATURES)
"""The measurements that every wave carries."""
_TINY = 1e-30


def window_features(windows: Floats, rate: float) -> Floats:
    """A row of `WINDOW_FEATURES` for each row of samples."""
    length = windows.shape[1]
    highest, moments = np.abs(windows).max(axis=1), _moments(windows)
    curve_length = np.abs(np.diff(windows)).sum(axis=1)
    nonlinear_energy = windows[:, 1:-1] ** 2 - windows[:, :-2] * windows[:, 2:]
    # Padding makes the autocorrelation linear; every second bin is the unpadded spectrum.
    padded = np.abs(np.fft.rfft(windows, 2 * length))
    spectrum, hz = padded[:, ::2] * (2 / length), np.fft.rfftfreq(length, 1 / rate)
    power = spectrum**2 / ((spectrum**2).sum(axis=1, keepdims=True) + _TINY)
    return np.column_stack(
        [
            (windows**2).mean(axis=1),
            highest,
            np.trapezoid(windows),
            *moments,
            curve_length,
            _harmonicity(np.fft.irfft(padded**2)[:, :length]),
            (windows[:, 1:] * windows[:, :-1] <= 0).sum(axis=1),
            fractal_dimension(windows),
            highest / (moments[0] + _TINY),
            nonlinear_energy.mean(axis=1),
            *_moments(nonlinear_energy),
            *_moments(spectrum),
            np.median(spectrum, axis=1),
            spectrum.sum(axis=1),
            *(power[:, (hz >= low) & (hz < high)].sum(axis=1) for low, high in BANDS_HZ.values()),
        ]
    )


def event_features(waves: Waves) -> dict[str, Floats]:
    """A row for each event: its span, its count of channels, and each feature over its channels."""
    event, rows = np.unique(waves.event, return_inverse=True)
    onset, end = np.full(len(event), np.inf), np.full(len(event), -np.inf)
    np.minimum.at(onset, rows, waves.onset)
    np.maximum.at(end, rows, waves.end)
    channel = np.unique(waves.channel, return_inverse=True)[1]
    present = np.unique(np.column_stack([rows, channel]), axis=0)
    count = np.bincount(rows)
    return {
        "event": event,
        "onset": onset,
        "duration": end - onset,
        "channels": np.bincount(present[:, 0]).astype(float),
        **{name: np.bincount(rows, waves.measurement(name)) / count for name in EVENT_FEATURES},
    }


def recording_features(
    waves: Waves, *, seconds: float, channels: Sequence[str]
) -> dict[str, float]:
    """The features of a recording whose `channels` were analysed for `seconds`.

    Means and medians are over events, and NaN when there is none.
    """
    events = event_features(waves)
    duration = events["duration"]
    on_channel = [int((waves.channel == channel).sum()) for channel in channels]

    def mean(values: Floats) -> float:
        return float(values.mean()) if len(values) else np.nan

    return {
        "count": len(duration),
        "per_minute": 60 * len(duration) / seconds if seconds else np.nan,
        "seconds_in_events": float(duration.sum()),
        "share_in_events": float(duration.sum() / seconds) if seconds else np.nan,
        "mean_duration": mean(duration),
        "median_duration": float(np.median(duration)) if len(duration) else np.nan,
        "mean_channels": mean(events["channels"]),
        "most_on_a_channel": max(on_channel, default=0),
        "fewest_on_a_channel": min(on_channel, default=0),
        **{name: mean(events[name]) for name in EVENT_FEATURES},
    }


def _moments(rows: Floats) -> tuple[Floats, Floats, Floats]:
    """Standard deviation, skewness and kurtosis (3 for a normal distribution)."""
    centred = rows - rows.mean(axis=1, keepdims=True)
    squared = centred * centred
    variance = squared.mean(axis=1) + _TINY
    third, fourth = np.vecdot(squared, centred), np.vecdot(squared, squared)
    count = rows.shape[1]
    return np.sqrt(variance), third / count / variance**1.5, fourth / count / variance**2


def _harmonicity(autocorrelation: Floats) -> Floats:
    """The highest peak away from lag 0, as a share of the value there."""
    inner = autocorrelation[:, 1:-1]
    peaks = (inner > autocorrelation[:, :-2]) & (inner >= autocorrelation[:, 2:])
    return np.asarray((inner * peaks).max(axis=1) / (autocorrelation[:, 0] + _TINY))
