"""The published SBC detectors against their oracles and the published rates."""

import numpy as np
import pytest

from benchmarks.sbc_detection import sensitivity, sources, waves_per_minute
from biphasic_detectors import ArraySource, get_detector
from tests.detectors.plain_sbc_2019 import plain_sbc_2019
from tests.detectors.plain_sbc_2020 import plain_sbc_2020
from tests.detectors.sbc_signals import lone_wave

SBC_2020 = get_detector("sbc-2020")
each_oracle = pytest.mark.parametrize(
    ("name", "oracle"), [("sbc-2019", plain_sbc_2019), ("sbc-2020", plain_sbc_2020)]
)


def assert_matches(name, oracle, source):
    detector = get_detector(name)
    waves, compared = detector.detect(source), 0
    data = source.read(0, 0, source.stretches[0].samples)
    for channel, row in zip(source.channels, data, strict=True):
        own = waves.take(waves.channel == channel)
        ours = [own.onset, own.duration, own.measurement("amplitude"), own.score * own.polarity]
        expected = np.reshape(oracle(row, source.rate), (-1, 4))
        np.testing.assert_allclose(np.transpose(ours), expected, atol=1e-3)
        compared += len(expected)
    assert compared > 5
    assert all(check.passed for wave in waves for check in detector.checks(wave))


@each_oracle
def test_simulated_eeg_gives_the_oracles_waves(simulated, name, oracle):
    assert_matches(name, oracle, *sources(simulated.parent, simulated.stem))


@each_oracle
@pytest.mark.parametrize("file", ["seizures/chb01_03_Seizure", "icu/GRDA_sample1"])
def test_real_eeg_gives_the_oracles_waves(shared, name, oracle, file):
    assert_matches(name, oracle, *sources(shared / "eeg", file))


@pytest.mark.parametrize(
    ("pattern", "plain"), [("slow/*", 29), ("rhythmic-delta/*", 29), ("seizures/*baseline*", 10.6)]
)
def test_sbc_2020_has_the_plain_rate_and_finds_simulated_complexes(shared, pattern, plain):
    signals = sources(shared / "eeg", pattern)
    assert waves_per_minute(SBC_2020, signals) == pytest.approx(plain, rel=0.25)
    assert sensitivity(SBC_2020, signals) >= 0.93


@pytest.mark.parametrize(("length", "amplitude"), [(0.6, 60), (0.6, 400), (0.15, 80), (2.4, 600)])
def test_waves_outside_the_published_bounds_are_left(length, amplitude):
    assert not len(SBC_2020.detect(ArraySource(lone_wave(length=length, amplitude=amplitude), 256)))
