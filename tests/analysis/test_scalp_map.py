import numpy as np
import pytest

from biphasic.analysis.scalp_map import place_of, scalp_map
from biphasic_detectors.scalp import SCALP_ELECTRODES


@pytest.mark.parametrize(("source", "top", "left"), [("F3", True, True), ("P4", False, False)])
def test_the_map_peaks_at_its_source_with_left_on_the_left(source, top, left):
    grid = scalp_map({name: float(name == source) for name in SCALP_ELECTRODES}).grid
    row, column = np.unravel_index(grid.argmax(), grid.shape)
    assert (row < 32, column < 32) == (top, left)
    assert (column / 31.5 - 1, 1 - row / 31.5) == pytest.approx(place_of(source), abs=0.08)


def test_a_pair_lies_between_its_electrodes_and_an_ear_does_not_count():
    assert place_of("C3-Cz") == pytest.approx((place_of("C3")[0] / 2, 0))
    assert place_of("C3-A1") == place_of("C3")


def test_too_few_places_give_no_surface():
    assert scalp_map({"C3": 1, "Cz": 2, "C4": 3, "T4": 1, "ECG": 5}).grid is None
