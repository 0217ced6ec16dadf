import numpy as np
import pytest
from scipy import signal

from benchmarks.spike_detection import source_of
from biphasic.training.background import BLINK_FIELD, blink_shape
from biphasic.training.fields import weights
from biphasic_detectors import ArraySource, get_detector
from biphasic_detectors.resampled import at_rate
from biphasic_detectors.spikes.cleaning import eye_projection, sobi, without_muscle
from biphasic_detectors.spikes.templates import PROTOTYPES
from tests.detectors.plain_spike_2020 import plain_spike_2020
from tests.detectors.spiky_eeg import (
    TIMES,
    bipolar,
    discharges,
    event_peaks,
    resting,
    source_with,
)

UNCLEANED = {"remove_eyes": False, "remove_muscle": False}
PEAKS = [5, 19.5, 33]


def noise(low, high, seed, samples=3840):
    band = signal.butter(4, (low, high), "bandpass", fs=128, output="sos")
    x = signal.sosfilt(band, np.random.default_rng(seed).standard_normal(samples))
    return x / x.std()


def left_of(artefact, cleaned, brain):
    return np.linalg.norm(cleaned - brain) / np.linalg.norm(artefact)


def assert_matches_oracle(source):
    source, compared = at_rate(source, 128), 0
    data = source.read(0, 0, source.stretches[0].samples)
    waves = get_detector("spike-2020", min_channels=1, **UNCLEANED).detect(source)
    for channel, row in zip(source.channels, data, strict=True):
        own = waves.take(waves.channel == channel)
        # Our σ comes from a histogram, so a wave right at the threshold may fall either way.
        allowed, expected = (
            np.reshape(plain_spike_2020(row, 128, k), (-1, 3)) for k in (4.98, 5.02)
        )
        ours = np.transpose(
            [own.peak, own.measurement("correlation") * own.polarity, own.measurement("amplitude")]
        )
        same = np.isclose(ours[:, None], allowed, atol=1e-3).all(axis=2)
        assert same.any(axis=1).all()
        # The oracle keeps duplicates: any wave of its that we lack lies close to one of ours.
        assert (np.abs(ours[:, None, 0] - expected[:, 0]) <= 0.2).any(axis=0).all()
        compared += len(ours)
    assert compared > 10


def test_simulated_eeg_gives_the_oracles_waves():
    assert_matches_oracle(source_with(discharges(np.arange(2, 39, 3))))


def test_a_recording_of_several_windows_gives_the_oracles_waves(shared):
    assert_matches_oracle(source_of(shared / "eeg/discharges/gpd_17.edf"))
    data = np.hstack([bipolar(resting() + discharges([0.05, 20, 39.7]))[-3:]] * 6)
    assert_matches_oracle(ArraySource(data, 256))


def test_block_size_changes_nothing():
    source = source_with(discharges(PEAKS))
    expected, waves = (
        get_detector("spike-2020", block_seconds=s, remove_eyes=False).detect(source)
        for s in (300, 7)
    )
    assert len(expected)
    assert list(waves) == list(expected)


def test_there_are_17_prototypes_and_five_have_no_wave():
    assert (len(PROTOTYPES), sum(not prototype.wave for prototype in PROTOTYPES)) == (17, 5)


@pytest.mark.parametrize("rate", [100, 256, 500, 2048])
def test_every_rate_gives_the_same_events(rate):
    detector = get_detector("spike-2020", **UNCLEANED)
    data = signal.resample(bipolar(resting() + discharges(PEAKS))[-4:], 40 * rate, axis=1)
    waves = detector.detect(ArraySource(data, rate))
    assert event_peaks(waves) == pytest.approx(PEAKS, abs=0.02)
    wave = waves.wave(0)
    assert all(check.passed for check in detector.checks(wave))
    assert detector.fitted(wave, np.array([wave.peak]))[0] * wave.polarity > 100


def test_one_channel_is_dropped_and_neighbours_weigh_more():
    detector = get_detector("spike-2020", **UNCLEANED)
    spiky, quiet = bipolar(resting() + discharges(PEAKS))[-2], bipolar(resting())[0]

    def scores(rows, *names):
        return detector.detect(ArraySource(rows, 256, names)).score

    assert not len(scores([spiky, quiet], "F7-T3", "T3-T5"))
    near, far = scores([spiky, spiky], "F7-T3", "T3-T5"), scores([spiky, spiky], "F7-T3", "P4-O2")
    assert near.min() > far.max() >= 0.5


def test_sobi_finds_known_sources_in_dependent_rows():
    sources = np.array(
        [noise(*band, seed) for seed, band in enumerate([(1, 3), (4, 7), (8, 12), (13, 30)])]
    )
    data = np.random.default_rng(0).standard_normal((7, 4)) @ sources
    unmixing, mixing = sobi(data)
    assert unmixing.shape == (4, 7)
    assert np.abs(np.corrcoef(sources, unmixing @ data)[:4, 4:]).max(axis=1).min() > 0.99
    np.testing.assert_allclose(mixing @ unmixing @ data, data, atol=1e-8)


def test_eye_removal_takes_the_blinks_out_of_a_known_mixture():
    brain = bipolar(resting())[:, ::2]
    shape = sum(250 * blink_shape(TIMES - at, 0.13) for at in np.arange(1, 39, 2.3))
    blinks = bipolar(np.outer(BLINK_FIELD, shape - shape.mean()))[:, ::2]
    assert left_of(blinks, eye_projection(brain + blinks) @ (brain + blinks), brain) < 0.25


@pytest.mark.parametrize("first", [0, 100])
def test_muscle_removal_takes_the_muscle_out_of_a_known_mixture(first):
    sources = np.array([noise(1, 11, seed) for seed in range(6)])
    brain = 10 * np.random.default_rng(0).standard_normal((18, 6)) @ sources
    fields = np.transpose([weights(T3=40, F7=15), weights(T4=40, F8=20)])
    muscle = bipolar(fields @ [noise(20, 60, 7), noise(20, 60, 8)])
    assert (
        left_of(muscle, without_muscle(brain + muscle, 128, min_ratio=10, first=first), brain) < 0.1
    )
    np.testing.assert_allclose(without_muscle(brain, 128, min_ratio=10, first=first), brain)
