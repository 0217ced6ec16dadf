import numpy as np
import pytest

from biphasic.review.marking import measured_mark, snapped_mark
from biphasic_detectors import ArraySource

TIMES = np.arange(20 * 256) / 256
ALPHA = 10 * np.sin(2 * np.pi * 10 * TIMES)
COMPLEX = ArraySource(
    ALPHA - 80 * np.sin(2 * np.pi * (TIMES - 10) / 0.6) * (abs(TIMES - 10.3) < 0.3), 256
)


@pytest.mark.parametrize("click", [10.1, 10.29, 10.5])
def test_a_click_on_either_phase_snaps_to_both(click):
    mark = snapped_mark(COMPLEX, "sbc", click)
    assert (mark.onset, mark.end) == pytest.approx((10, 10.6), abs=0.04)
    assert mark.measurements["amplitude"] == pytest.approx(160, rel=0.06)
    assert mark.polarity == -1


def test_a_click_near_a_spike_snaps_to_it():
    spike = ArraySource(ALPHA - 150 * np.maximum(1 - abs(TIMES - 5) / 0.03, 0), 256)
    mark = snapped_mark(spike, "spike", 5.04)
    assert mark.peak == pytest.approx(5, abs=0.005)
    assert 0.03 < mark.duration < 0.09


def test_nothing_snaps_on_a_flat_line_or_past_the_end():
    assert snapped_mark(ArraySource(np.zeros(2560), 256), "sbc", 5) is None
    assert snapped_mark(COMPLEX, "sbc", 21) is None


def test_a_drag_may_run_backwards():
    mark = measured_mark(COMPLEX, "artefact", 12, 9)
    assert (mark.onset, mark.duration) == (9, 3)
