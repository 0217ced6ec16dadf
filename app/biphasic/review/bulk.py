"""One decision on many events."""

import numpy as np

from biphasic.review.actions import Scope, Verdict
from biphasic.review.events import detected_events
from biphasic.review.review import Review
from biphasic_detectors.arrays import Integers


def decide_in_bulk(review: Review, wave_ids: Integers, verdict: Verdict) -> None:
    """Decide the events of these waves as one step, recorded as bulk. Exceptions stand."""
    table = review.table
    rows = table.rows_of(wave_ids)
    covered = np.isin(table.waves.event, table.waves.event[rows[rows >= 0]])
    review.decide(review.without_exceptions(table.id[covered]), verdict, Scope.BULK)


def event_verdicts(review: Review, wave_ids: Integers) -> Integers:
    """The verdict on the event of each of these detections.

    An event keeps its verdict here when a later run has added an undecided wave to it, so that
    deciding "all the undecided" cannot overturn it.
    """
    table, by_row = review.table, review.verdicts
    events = detected_events(table)
    verdicts = events.verdicts(by_row)
    begun = np.unique(events.number_of_row[(by_row > 0) & ~table.is_mark])
    for number in begun[verdicts[begun] == Verdict.UNDECIDED].tolist():
        given = by_row[table.rows_of(review.without_exceptions(table.id[events.rows(number)]))]
        verdicts[number] = min(given[given > 0], default=Verdict.UNDECIDED)
    return verdicts.take(events.number_of_row[table.rows_of(wave_ids)])
