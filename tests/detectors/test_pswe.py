from dataclasses import replace

import numpy as np
import pytest

from biphasic_detectors import ArraySource, get_detector
from biphasic_detectors.median_frequency import median_power_frequency
from biphasic_detectors.pswe_features import (
    EVENT_FEATURES,
    WINDOW_FEATURES,
    event_features,
    recording_features,
    window_features,
)

DETECTOR = get_detector("pswe")
PAIRS = ("Fp2-F4", "F4-C4", "C4-P4", "P4-O2")


def slowing(spans, rate=250, channels=PAIRS):
    """40 s of alpha, with 3 Hz waves in each (row, start, stop)."""
    times = np.arange(40 * rate) / rate
    data = np.array([15 * np.sin(2 * np.pi * 10 * times + row) for row in range(len(channels))])
    for row, start, stop in spans:
        data[row] += 60 * np.sin(2 * np.pi * 3 * times + 0.1) * ((times >= start) & (times < stop))
    return ArraySource(data, rate, channels)


def spans_of(waves):
    return [(wave.channel, wave.onset, wave.end, wave.event) for wave in waves]


def test_median_frequency_sums_power_in_order_of_frequency():
    times = np.arange(200) / 200
    mixture = sum(a * np.sin(2 * np.pi * hz * times) for hz, a in ((2, 3), (7, 2), (20, 3.1)))
    mpf = median_power_frequency(np.array([mixture + 500, np.full(200, 9.0)]), 200)
    np.testing.assert_equal(mpf, [7, np.nan])


@pytest.mark.parametrize("rate", [100, 128, 256, 500, 2048])
def test_every_rate_gives_the_same_event_and_features(rate):
    spans = [(0, 10, 18), (1, 12, 20)]
    waves, expected = DETECTOR.detect(slowing(spans, rate)), DETECTOR.detect(slowing(spans))
    assert spans_of(waves) == [("F4-C4", 12, 18, 0), ("Fp2-F4", 12, 18, 0)]
    for name in ("energy", "curve_length", "ne_mean", "mpf_mean"):
        np.testing.assert_allclose(waves.measurement(name), expected.measurement(name), rtol=0.01)
    assert all(check.passed for check in DETECTOR.checks(waves.wave(0)))
    assert "pairs" in DETECTOR.reasons(waves.wave(0))[0]


@pytest.mark.parametrize(
    "spans", [[(0, 10, 30)], [(0, 10, 14), (1, 10, 14)], [(0, 10, 17), (1, 13, 20)]]
)
def test_an_event_needs_two_channels_together_for_five_seconds(spans):
    assert not len(DETECTOR.detect(slowing(spans)))


def test_single_electrodes_are_referred_to_the_average_of_the_live_ones():
    common = slowing([(row, 10, 20) for row in range(4)]).read(0, 0, 10_000)
    source = ArraySource([*common, np.zeros(10_000)], 250)
    assert not len(DETECTOR.detect(source))
    assert len(replace(DETECTOR, average_reference=False).detect(source)) == 4


@pytest.mark.parametrize("seconds", [3, 13.7])
def test_block_size_changes_nothing(seconds):
    source = slowing([(0, 2, 31), (1, 2, 9), (2, 8, 20), (3, 25, 40)], 256)
    expected = DETECTOR.detect(source)
    waves = replace(DETECTOR, block_seconds=seconds).detect(source)
    assert spans_of(waves) == spans_of(expected)
    assert expected.event.tolist() == [0, 0, 0, 1, 1]
    for name in EVENT_FEATURES:
        np.testing.assert_allclose(waves.measurement(name), expected.measurement(name), atol=1e-4)


def test_features_of_a_sine_have_their_textbook_values():
    sine = 10 * np.sin(2 * np.pi * 5 * np.arange(500) / 250 + 0.3)
    value = dict(zip(WINDOW_FEATURES, window_features(sine[None], 250)[0], strict=True))
    expected = {
        **{"energy": 50, "max_amplitude": 10, "sd": 50**0.5, "skewness": 0, "kurtosis": 1.5},
        **{"curve_length": 400, "harmonicity": 0.9, "zero_crossings": 20, "peak_ratio": 2**0.5},
        **{"ne_mean": 100 * np.sin(2 * np.pi / 50) ** 2, "ne_sd": 0, "fft_sum": 10},
        **{"relative_theta": 1, "relative_delta": 0},
    }
    assert {name: value[name] for name in expected} == pytest.approx(expected, rel=0.01, abs=1e-6)


def test_features_of_the_events_and_the_recording():
    waves = DETECTOR.detect(slowing([(0, 2, 8), (1, 2, 8), (2, 2, 8), (0, 20, 30), (1, 20, 30)]))
    assert event_features(waves)["channels"].tolist() == [3, 2]
    found = recording_features(waves, seconds=40, channels=PAIRS)
    expected = {"count": 2, "per_minute": 3, "share_in_events": 0.4, "mean_duration": 8}
    expected |= {"most_on_a_channel": 2, "fewest_on_a_channel": 0, "mpf_mean": 3}
    assert {name: found[name] for name in expected} == expected


@pytest.mark.parametrize("samples", [0, 1, 5, 2560])
def test_flat_and_tiny_signals_give_nothing(samples):
    waves = DETECTOR.detect(ArraySource(np.full((4, samples), 300.0), 256))
    found = recording_features(waves, seconds=samples / 256, channels=PAIRS)
    assert found["count"] == 0
    assert np.isnan(found["mpf_mean"])
