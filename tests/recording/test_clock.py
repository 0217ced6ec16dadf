from dataclasses import replace
from datetime import time

import numpy as np
import pytest

from biphasic import BiphasicError
from biphasic.recording.clock import DAY, parse_moment
from biphasic.recording.memory import recording_from_array
from biphasic.recording.model import Segment


def lasting(seconds):
    recording = recording_from_array(np.zeros((1, 1)), 1, ["Cz"], name="a.edf")
    return replace(recording, segments=(Segment(0, seconds),), start_time=time(10))


@pytest.mark.parametrize(("near", "day"), [(0, 0), (0.9 * DAY, 1), (2.02 * DAY, 1)])
def test_a_time_of_day_is_the_nearest_one_in_the_recording(near, day):
    assert parse_moment("11:00", lasting(2.03 * DAY), clock=True, near=near) == 3600 + day * DAY


def test_an_hour_that_no_clock_shows_is_refused():
    with pytest.raises(BiphasicError, match="not a time"):
        parse_moment("1030", lasting(DAY), clock=True)


def test_the_length_can_be_typed_as_it_is_shown():
    assert parse_moment("1:30", lasting(89.6)) == 89.6
    with pytest.raises(BiphasicError, match="outside"):
        parse_moment("1:31", lasting(89.6))
