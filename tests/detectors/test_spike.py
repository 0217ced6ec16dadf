from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from benchmarks import spike_detection
from biphasic.training.background import BLINK_FIELD, blink_shape, muscle
from biphasic.training.fields import field, weights
from biphasic_detectors import ArraySource, get_detector
from tests.detectors.spiky_eeg import (
    FRONTAL,
    PAIRS,
    RATE,
    TIMES,
    bipolar,
    bump,
    discharges,
    event_peaks,
    resting,
    source_with,
)

DETECTOR = get_detector("spike")
PEAKS = [5, 19.5, 33]
REDUCED = ["Fp2-C4", "C4-O2", "Fp1-C3", "C3-O1", "Fp2-T4", "T4-O2", "Fp1-T3", "T3-O1"]


def mu():
    arches = np.cos(2 * np.pi * 10 * TIMES) + 0.4 * np.cos(2 * np.pi * 20 * TIMES)
    return np.outer(field(45, 90, 25), -50 * arches * sum(bump(at, 0.35) for at in range(3, 40, 4)))


def ecg(rate=1.2, height=120):
    beats = sum(
        bump(at, 0.01) - 0.3 * bump(at + 0.025, 0.01) for at in np.arange(0.5, 40, 1 / rate)
    )
    return np.outer(field(110, -130, 45) - field(110, 60, 45), 2 * height * beats)


MIMICS = {
    "blink": np.outer(BLINK_FIELD, sum(300 * blink_shape(TIMES - at, 0.08) for at in range(2, 39))),
    "One electrode": np.outer(
        weights(C3=300),
        sum((at < TIMES) * np.exp(-np.abs(TIMES - at) / 0.08) for at in range(2, 39, 2)),
    ),
    "ECG": ecg(),
}


def test_a_discharge_is_one_event_with_its_peak_and_the_six_criteria():
    waves = DETECTOR.detect(source_with(discharges(PEAKS))).confident()
    assert event_peaks(waves) == pytest.approx(PEAKS, abs=0.01)
    lead = waves.wave(waves.score.argmax())
    assert lead.channel in ("Fp1-F7", "T3-T5")
    assert lead.polarity == (1 if lead.channel == "Fp1-F7" else -1)
    assert 0.04 < lead.duration < 0.11
    checks = DETECTOR.checks(lead)
    assert len(checks) == 6
    assert sum(check.passed for check in checks) >= 5
    assert DETECTOR.reasons(lead) == ["Stands out sharply from the background"]


@pytest.mark.parametrize("hertz", [0.7, 1.5, 3, 3.5])
def test_discharges_that_fill_the_page_are_found(hertz):
    peaks = np.arange(0.5, 39.5, 1 / hertz)
    found = event_peaks(DETECTOR.detect(source_with(discharges(peaks, FRONTAL, 500))))
    assert found == pytest.approx(peaks, abs=0.02)


def test_the_score_rises_with_the_height():
    runs = [DETECTOR.detect(source_with(discharges([20], height=h))) for h in (130, 250, 500)]
    scores = [waves.score[np.abs(waves.peak - 20) < 0.1].max() for waves in runs]
    assert scores[0] < scores[1] < scores[2]


def test_a_small_discharge_counts_only_near_clear_ones_with_its_field():
    def found(others):
        waves = DETECTOR.detect(source_with(discharges([20], height=110) + others)).confident()
        return waves.take(np.abs(waves.peak - 20) < 0.1)

    nearby = [16, 17.7, 22.5, 24]
    waves = found(discharges(nearby))
    assert "Like clear discharges" in DETECTOR.reasons(waves.wave(0))[-1]
    assert not len(found(0))
    assert not len(found(discharges(nearby, field(90, 80, 28))))
    assert not len(found(discharges([5, 7, 33, 35])))


def test_rhythmic_delta_does_not_vouch_for_itself(monkeypatch):
    phase = 2 * np.pi * 1.5 * TIMES
    sawtooth = sum(np.sin(n * phase) / n**1.6 for n in range(1, 7))
    source = source_with(np.outer(field(60, -90, 35), 200 * sawtooth))
    assert len(event_peaks(DETECTOR.detect(source))) < 3
    monkeypatch.setattr("biphasic_detectors.methods.spike.WITNESS_RELIEF", 0)
    assert len(event_peaks(DETECTOR.detect(source))) > 20


@pytest.mark.parametrize("reason", MIMICS)
def test_mimics_are_kept_with_a_low_score_and_their_reason(reason):
    waves = DETECTOR.detect(source_with(MIMICS[reason]))
    assert not len(waves.confident())
    assert sum(reason in " ".join(DETECTOR.reasons(wave)) for wave in waves) > 10


def test_alpha_mu_and_muscle_give_no_confident_event():
    tension = 6 * muscle(np.random.default_rng(1), len(TIMES), RATE, per_minute=15)
    for added in (mu(), tension):
        assert not event_peaks(DETECTOR.detect(source_with(added)))


@pytest.mark.parametrize("rate", [100, 128, 173.61, 500, 2048])
def test_every_rate_gives_the_same_events(rate):
    data = signal.resample(bipolar(resting() + discharges(PEAKS)), round(40 * rate), axis=1)
    waves = DETECTOR.detect(ArraySource(data + 5000, rate, PAIRS))
    assert event_peaks(waves) == pytest.approx(PEAKS, abs=0.015)


def test_reduced_unnamed_single_and_dead_channels():
    data = bipolar(resting() + discharges(PEAKS))
    dead = data.copy()
    dead[:4], dead[4:8, 10 * RATE : 13 * RATE] = 0, 0
    for source in (
        source_with(discharges(PEAKS), REDUCED),
        ArraySource(data, RATE),
        ArraySource(data[PAIRS.index("T3-T5")], RATE),
        ArraySource(dead, RATE, PAIRS),
    ):
        assert event_peaks(DETECTOR.detect(source)) == pytest.approx(PEAKS, abs=0.015)


@pytest.mark.parametrize("seconds", [7, 23.3])
def test_block_size_changes_nothing(seconds):
    detector, source = DETECTOR, source_with(discharges(np.arange(1, 40, 1.5)) + mu())
    expected, waves = (
        detector.detect(source),
        replace(detector, block_seconds=seconds).detect(source),
    )
    assert len(expected) > 10
    assert waves.channel.tolist() == expected.channel.tolist()
    assert waves.event.tolist() == expected.event.tolist()
    np.testing.assert_allclose(
        [waves.peak, waves.score], [expected.peak, expected.score], atol=1e-4
    )


@pytest.mark.parametrize("name", ["spike", "spike-2020"])
@pytest.mark.parametrize("samples", [0, 1, 5, 130, 600, 2560])
def test_flat_and_tiny_signals_give_nothing(name, samples):
    for data in (np.full((4, samples), 300.0), bipolar(resting())[:, : min(samples, 600)]):
        assert not len(get_detector(name).detect(ArraySource(data, RATE)).confident())


def test_targets_on_real_eeg(shared):
    eeg = shared / "eeg"
    figures = spike_detection.against_marks(DETECTOR, eeg, "discharges")
    assert min(map(float, figures.split(","))) >= 0.8
    assert float(spike_detection.per_minute(DETECTOR, eeg, "healthy/*")) <= 1
    found, count = spike_detection.in_absence(DETECTOR, eeg, spike_detection.ABSENCE).split(" of ")
    assert int(found) >= 0.8 * int(count) > 10
