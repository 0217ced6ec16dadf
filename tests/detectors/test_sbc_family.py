"""What all the SBC detectors must do alike."""

import threading

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.sbc_detection import sources
from biphasic_detectors import ArraySource, Cancelled, DetectorError, get_detector
from biphasic_detectors.matching import strongest
from tests.detectors.sbc_signals import lone_wave

each_detector = pytest.mark.parametrize("name", ["sbc", "sbc-2019", "sbc-2020"])
each_learner = pytest.mark.parametrize("name", ["sbc", "sbc-2020"])


@pytest.mark.parametrize(
    ("name", "seconds", "repeats"), [("sbc", 7.01, 1), ("sbc-2020", 31.3, 1), ("sbc-2019", 171, 4)]
)
def test_block_size_changes_nothing(simulated, name, seconds, repeats):
    (signal,) = sources(simulated.parent, simulated.stem)
    data = np.tile(signal.read(0, 0, 90 * 256)[:8], repeats)
    source = ArraySource(data, 256, signal.channels[:8])
    expected, waves = (get_detector(name, block_seconds=s).detect(source) for s in (3600, seconds))
    assert len(expected) > 10
    assert waves.channel.tolist() == expected.channel.tolist()
    assert waves.event.tolist() == expected.event.tolist()
    np.testing.assert_allclose(
        [waves.onset, waves.score], [expected.onset, expected.score], atol=1e-6
    )


@each_detector
@pytest.mark.parametrize("rate", [100, 128, 256, 500, 2048])
def test_every_rate_gives_the_same_wave(name, rate):
    # By its published limit, sbc-2019 takes the one large wave of a quiet channel for an artefact.
    detector = get_detector(name, **({"high_factor": 2} if name == "sbc-2019" else {}))
    (wave,) = detector.detect(ArraySource(lone_wave(rate), rate)).confident()
    assert wave.centre == pytest.approx(10, abs=0.015)
    assert wave.duration == pytest.approx(0.6, abs=0.1 if name == "sbc-2019" else 0.05)
    assert wave.measurements["amplitude"] == pytest.approx(170, abs=20)  # the background adds to it
    assert wave.polarity == -1
    assert all(check.passed for check in detector.checks(wave))
    times = np.arange(9.5 * rate, 10.5 * rate).astype(int)
    assert np.corrcoef(detector.fitted(wave, times / rate), lone_wave(rate)[times])[0, 1] > 0.95


@each_detector
@pytest.mark.parametrize("samples", [0, 1, 5, 2560])
def test_flat_and_tiny_signals_give_nothing(name, samples):
    assert not len(get_detector(name).detect(ArraySource(np.full((2, samples), 300.0), 256)))


@each_detector
def test_progress_rises_to_one_and_cancel_stops_it(name):
    detector, source = get_detector(name, block_seconds=5), ArraySource(lone_wave(), 256)
    shares, cancel = [], threading.Event()
    detector.detect(source, shares.append)
    assert shares == [0.25, 0.5, 0.75, 1]
    with pytest.raises(Cancelled):
        detector.detect(source, lambda _: cancel.set(), cancel)


@each_learner
def test_a_learned_prototype_finds_what_the_built_in_one_does_not(name):
    lopsided = np.r_[np.sin(np.linspace(0, np.pi, 25)), -0.25 * np.sin(np.linspace(0, np.pi, 75))]
    source = ArraySource(lone_wave(length=0.9, amplitude=250, prototype=tuple(lopsided)), 256)
    assert not len(get_detector(name).detect(source).confident())
    # Neither the scale nor the sign of the samples matters, and a profile's JSON gives a list.
    (wave,) = get_detector(name, prototype=list(-200 * lopsided)).detect(source).confident()
    assert wave.peak == pytest.approx(9.66, abs=0.03)
    assert wave.polarity == -1


@each_learner
def test_a_learned_amplitude_line_moves_the_limits(name):
    source = ArraySource(lone_wave(amplitude=600), 256)
    assert not len(get_detector(name).detect(source).confident())
    assert len(get_detector(name, upper_line=(1000, 100)).detect(source).confident()) == 1


@pytest.mark.parametrize(
    "bad",
    [{"min_correlation": 2}, {"prototype": (1.0,) * 9}, {"scales": ()}, {"lower_line": (1.0,)}],
)
def test_a_bad_parameter_is_named(bad):
    with pytest.raises(DetectorError, match=next(iter(bad))):
        get_detector("sbc", **bad)


def test_a_signal_with_holes_is_refused():
    with pytest.raises(DetectorError, match="NaN"):
        ArraySource([[0.0, np.nan]], 256)


@given(st.lists(st.tuples(st.integers(0, 60), st.integers(0, 9), st.integers(0, 5)), max_size=30))
def test_the_strongest_spans_are_those_that_a_plain_loop_keeps(spans):
    first, length, strength = np.array(spans, dtype=int).reshape(-1, 3).T
    last, kept = first + length, []
    for row in np.argsort(-strength, kind="stable"):
        if all(first[row] > last[other] or first[other] > last[row] for other in kept):
            kept.append(row)
    assert strongest(first, last, strength).tolist() == sorted(kept, key=first.__getitem__)
