"""One decision on many events."""

import numpy as np

from biphasic.review.actions import Scope, Verdict
from biphasic.review.review import Review
from biphasic_detectors.arrays import Integers


def decide_in_bulk(review: Review, wave_ids: Integers, verdict: Verdict) -> None:
    """Decide the events of these waves as one step, recorded as bulk. Exceptions stand."""
    table = review.table
    rows = table.rows_of(wave_ids)
    covered = np.isin(table.waves.event, table.waves.event[rows[rows >= 0]])
    review.decide(review.without_exceptions(table.id[covered]), verdict, Scope.BULK)
