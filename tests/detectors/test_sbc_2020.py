import threading
from dataclasses import replace

import numpy as np
import pytest

from biphasic import open_recording
from biphasic.recording.montages import get_montage
from biphasic.recording.signal import MontageSignal
from biphasic.training.complexes import random_complex
from biphasic_detectors import ArraySource, Cancelled, DetectorError, get_detector
from biphasic_detectors.prototype import sbc_shape
from tests.detectors.plain_sbc_2020 import plain_sbc_2020

DETECTOR = get_detector("sbc-2020")


def source_of(path):
    recording = open_recording(path)
    return MontageSignal(recording, get_montage(recording).for_detection())


def whole(source):
    return source.read(0, 0, source.stretches[0].samples)


def lone_wave(rate=256, *, length=0.6, amplitude=170.0):
    times = np.arange(20 * rate) / rate
    background = 8 * np.sin(2 * np.pi * 3.1 * times) + 6 * np.sin(2 * np.pi * 9 * times)
    return background - amplitude / 2 * sbc_shape((times - 10) / length)


def assert_matches_oracle(source):
    waves, compared = DETECTOR.detect(source), 0
    for channel, row in zip(source.channels, whole(source), strict=True):
        own = waves.take(waves.channel == channel)
        ours = [own.onset, own.duration, own.measurement("amplitude"), own.score * own.polarity]
        expected = np.reshape(plain_sbc_2020(row, source.rate), (-1, 4))
        np.testing.assert_allclose(np.transpose(ours), expected, atol=1e-3)
        compared += len(expected)
    assert compared > 5


def test_simulated_eeg_gives_the_oracles_waves(simulated):
    assert_matches_oracle(source_of(simulated))


@pytest.mark.parametrize("name", ["seizures/chb01_03_Seizure", "icu/GRDA_sample1"])
def test_real_eeg_gives_the_oracles_waves(shared, name):
    assert_matches_oracle(source_of(shared / "eeg" / f"{name}.edf"))


@pytest.mark.parametrize(
    ("pattern", "plain"), [("slow/*", 29), ("rhythmic-delta/*", 29), ("seizures/*baseline*", 10.6)]
)
def test_rates_lie_within_a_quarter_of_the_plain_figures(shared, pattern, plain):
    sources = [source_of(path) for path in (shared / "eeg").glob(f"{pattern}.edf")]
    minutes = sum(source.stretches[0].samples / source.rate for source in sources) / 60
    count = sum(len(DETECTOR.detect(source)) for source in sources)
    assert count / minutes == pytest.approx(plain, rel=0.25)


@pytest.mark.parametrize("pattern", ["slow/*", "rhythmic-delta/*", "seizures/*baseline*"])
def test_finds_simulated_complexes_in_real_backgrounds(shared, pattern):
    rng, found = np.random.default_rng(1), []
    for path in sorted((shared / "eeg").glob(f"{pattern}.edf")):
        source = source_of(path)
        times = np.arange(source.stretches[0].samples) / source.rate
        added = [random_complex(rng, t, source.channels) for t in np.arange(2, times[-1] - 2, 4)]
        data = whole(source) + sum(one.on_channels(source.channels, times) for one in added)
        waves = DETECTOR.detect(ArraySource(data, source.rate, source.channels))
        found += [(np.abs(waves.centre - one.centre) < one.duration / 2).any() for one in added]
    print(pattern, np.mean(found), len(found))
    assert np.mean(found) >= 0.93


@pytest.mark.parametrize("seconds", [7, 31.3])
def test_block_size_changes_nothing(simulated, seconds):
    source = source_of(simulated)
    expected, waves = (
        DETECTOR.detect(source),
        replace(DETECTOR, block_seconds=seconds).detect(source),
    )
    assert len(expected) > 10
    assert waves.channel.tolist() == expected.channel.tolist()
    assert waves.event.tolist() == expected.event.tolist()
    np.testing.assert_allclose(
        [waves.onset, waves.score], [expected.onset, expected.score], atol=1e-6
    )


@pytest.mark.parametrize("rate", [100, 128, 256, 500, 2048])
def test_every_rate_gives_the_same_wave(rate):
    (wave,) = DETECTOR.detect(ArraySource(lone_wave(rate), rate))
    assert wave.centre == pytest.approx(10, abs=0.015)
    assert wave.duration == pytest.approx(0.6, abs=0.05)
    assert wave.measurements["amplitude"] == pytest.approx(170, rel=0.1)
    assert wave.polarity == -1
    assert all(check.passed for check in DETECTOR.checks(wave))


@pytest.mark.parametrize(("length", "amplitude"), [(0.6, 60), (0.6, 400), (0.15, 80), (2.4, 600)])
def test_waves_outside_the_published_bounds_are_left(length, amplitude):
    assert not len(DETECTOR.detect(ArraySource(lone_wave(length=length, amplitude=amplitude), 256)))


@pytest.mark.parametrize("samples", [0, 1, 5, 2560])
def test_flat_and_tiny_signals_give_nothing(samples):
    assert not len(DETECTOR.detect(ArraySource(np.full((2, samples), 300.0), 256)))


def test_progress_rises_to_one_and_cancel_stops_it():
    detector, source = replace(DETECTOR, block_seconds=5), ArraySource(lone_wave(), 256)
    shares, cancel = [], threading.Event()
    detector.detect(source, shares.append)
    assert shares == [0.25, 0.5, 0.75, 1]
    with pytest.raises(Cancelled):
        detector.detect(source, lambda _: cancel.set(), cancel)


def test_bad_names_parameters_and_signals_are_named():
    with pytest.raises(DetectorError, match=r"nonesuch.*sbc-2020"):
        get_detector("nonesuch")
    with pytest.raises(DetectorError, match="min_correlation"):
        get_detector("sbc-2020", min_correlation=2)
    with pytest.raises(DetectorError, match="NaN"):
        ArraySource([[0.0, np.nan]], 256)
