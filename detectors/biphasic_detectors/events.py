"""Grouping of the waves of one moment into events."""

from dataclasses import replace

import numpy as np

from biphasic_detectors.arrays import Integers
from biphasic_detectors.waves import Waves


def with_events(waves: Waves, *, tolerance: float) -> Waves:
    """The waves in time order, each with the number of its event."""
    return replace(waves, event=event_numbers(waves, tolerance=tolerance)).in_time_order()


def event_numbers(waves: Waves, *, tolerance: float) -> Integers:
    """Number the events from 0, in time order.

    A wave joins an event when its centre follows the event's first by at most `tolerance`
    seconds. Measuring from the first wave keeps a rhythmic train from chaining into one event,
    and an event never holds two waves of one channel.
    """
    centres = waves.centre.round(6)
    event = np.zeros(len(waves), dtype=np.int64)
    number, first = -1, -np.inf
    channels: set[str] = set()
    for row in np.lexsort((waves.channel, centres)):
        if centres[row] - first > tolerance or waves.channel[row] in channels:
            number, first, channels = number + 1, centres[row], set()
        channels.add(waves.channel[row])
        event[row] = number
    return event
