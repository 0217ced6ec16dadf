import threading

import numpy as np
import pytest

from benchmarks.seizures import candidates, joined, judged, pairs
from biphasic import run_detector
from biphasic.recording.memory import recording_from_array
from biphasic.training.background import blink_shape, shaped_noise
from biphasic_detectors import ArraySource, Cancelled, Stretch
from biphasic_detectors.methods.seizure import Seizure

RATE = 256
CHANNELS = ("Fp2-F8", "F8-T4", "T4-T6", "Fp1-F7", "F7-T3")


def background(seconds=240):
    hz = np.fft.rfftfreq(seconds * RATE, 1 / RATE)
    return 15 * shaped_noise(np.random.default_rng(0), 1 / (1 + hz), seconds * RATE, 5)


def with_rhythm(data, start, stop, rows=3, amplitude=50, hertz=5):
    times = np.arange(data.shape[1]) / RATE
    data[:rows] += (
        amplitude * np.sin(2 * np.pi * hertz * times) * ((times >= start) & (times < stop))
    )
    return data


def detect(data, **parameters):
    return Seizure(**parameters).detect(ArraySource(data, RATE, CHANNELS[: len(data)]))


def spans(data, **parameters):
    return np.reshape(candidates(detect(data, **parameters)), (-1, 2))


def test_a_seizure_is_one_confident_event_on_its_own_derivations():
    waves = detect(with_rhythm(background(), 150, 200))
    assert sorted(waves.channel) == sorted(CHANNELS[:3])
    np.testing.assert_allclose(candidates(waves), [(150, 200)], atol=3)
    for wave in waves:
        assert wave.score > 0.5
        assert [check.passed for check in Seizure().checks(wave)] == [True] * 3
        near_eyes = any("eyelid" in reason for reason in Seizure().reasons(wave))
        assert near_eyes == (wave.channel == "Fp2-F8")


def test_a_pause_does_not_split_a_seizure_but_minutes_do():
    data = background(420)
    for start, stop in ((100, 130), (140, 170), (330, 360)):
        with_rhythm(data, start, stop)
    np.testing.assert_allclose(spans(data), [(100, 170), (330, 360)], atol=3)


def test_a_long_seizure_does_not_become_its_own_baseline():
    np.testing.assert_allclose(spans(with_rhythm(background(400), 90, 380)), [(90, 380)], atol=3)


def test_a_lasting_change_does_become_the_baseline():
    [(start, stop)] = spans(with_rhythm(background(600), 130, 600), baseline_seconds=120)
    assert start == pytest.approx(130, abs=3)
    assert stop < 300


def test_a_seizure_in_the_first_minute_is_judged_against_what_follows():
    np.testing.assert_allclose(spans(with_rhythm(background(), 0, 40)), [(0, 40)], atol=3)


def test_neither_scale_nor_block_length_matters():
    data = with_rhythm(background(), 150, 200)
    usual, other = detect(data), detect(data * 7, block_seconds=33.3)
    assert (other.onset.tolist(), other.end.tolist()) == (usual.onset.tolist(), usual.end.tolist())
    np.testing.assert_allclose(other.score, usual.score, rtol=1e-5)


def test_blinks_muscle_a_loose_electrode_and_reconnection_are_no_seizures():
    blinking, tense, reconnected = background(), background(), background()
    times = np.arange(blinking.shape[1]) / RATE
    blinking += sum(200 * blink_shape(times - onset, 0.12) for onset in np.arange(150, 200, 1.5))
    tense += np.random.default_rng(1).normal(0, 80, tense.shape) * (abs(times - 175) < 25)
    reconnected[:, : 150 * RATE] = 0
    for data in (blinking, tense, reconnected, with_rhythm(background(), 150, 200, rows=2)):
        assert len(detect(data)) == 0
    assert len(detect(tense, max_muscle=1)) == 5


def test_theta_that_replaces_the_alpha_is_found_unless_it_lies_at_the_eyes():
    data = background()[:3]
    for start, stop, hertz in ((0, 150, 11), (150, 200, 6), (200, 240, 11)):
        with_rhythm(data, start, stop, amplitude=30, hertz=hertz)
    waves = Seizure().detect(ArraySource(data, RATE, ("F8-T4", "T4-T6", "T6-O2")))
    np.testing.assert_allclose(candidates(waves), [(150, 200)], atol=3)
    for wave in waves:
        assert all(check.passed for check in Seizure().checks(wave))
        assert any("theta" in reason for reason in Seizure().reasons(wave))
    assert len(detect(data)) == 0


def test_a_fast_seizure_needs_no_theta():
    waves = detect(with_rhythm(background(), 150, 200, hertz=12))
    np.testing.assert_allclose(candidates(waves), [(150, 200)], atol=3)
    assert not any("theta" in reason for wave in waves for reason in Seizure().reasons(wave))


def test_a_span_inside_a_seizure_is_judged_against_the_baseline_before_it():
    data = with_rhythm(background(400), 200, 380)
    recording = recording_from_array(data, RATE, list(CHANNELS), name="Simulated")
    waves = run_detector(recording, Seizure(), span=(280, 300)).waves
    np.testing.assert_allclose(candidates(waves), [(200, 380)], atol=3)


def test_a_monitor_of_two_channels_needs_only_those():
    assert len(spans(with_rhythm(background(), 150, 200)[:2])) == 1


def test_no_candidate_crosses_a_gap():
    data = with_rhythm(background(), 150, 210)
    source = ArraySource(data, RATE, CHANNELS)
    source.stretches = Stretch(0, 180 * RATE), Stretch(182, 60 * RATE)
    source.read = lambda part, start, stop: data[:, part * 180 * RATE :][:, start:stop]
    found = candidates(Seizure().detect(source))
    np.testing.assert_allclose(found, [(150, 180), (182, 212)], atol=3)
    assert found[0][1] <= 180


def test_a_short_signal_gives_nothing_and_work_can_be_cancelled():
    assert len(detect(background(10))) == 0
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(Cancelled):
        Seizure().detect(ArraySource(background(30), RATE), cancel=cancel)


@pytest.mark.parametrize("joining", ["mirrored", "shuffled 1"])
def test_seven_joined_siena_seizures_are_caught_with_at_most_one_false(shared, joining):
    siena = pairs(shared / "eeg/seizures").values()
    results = [judged(joined(*pair, joining), Seizure()) for pair in siena]
    assert len(results) == 9
    assert sum(len(delays) == 1 for delays, _ in results) >= 7
    assert sum(false for _, false in results) <= 1
