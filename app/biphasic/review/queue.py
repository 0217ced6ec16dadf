"""The order in which detections come up for a verdict."""

from dataclasses import dataclass

import numpy as np

from biphasic.review.actions import Verdict
from biphasic.review.table import WaveTable
from biphasic_detectors.arrays import Integers


@dataclass(frozen=True, kw_only=True)
class QueueOptions:
    by_event: bool = True
    """One decision covers an event's waves on all channels; otherwise each wave gets its own."""


@dataclass(frozen=True)
class Tally:
    accepted: int
    rejected: int
    unsure: int
    undecided: int

    @property
    def precision(self) -> float | None:
        """Accepted among accepted and rejected, once there is either."""
        judged = self.accepted + self.rejected
        return self.accepted / judged if judged else None


class Queue:
    """Numbered items, each the rows of an event or of one wave, best wave first."""

    def __init__(self, table: WaveTable, options: QueueOptions) -> None:
        self.table = table
        self.options = options
        rows = np.flatnonzero(~table.is_mark)
        groups = table.waves.event[rows] if options.by_event else rows
        _, firsts, group_of = np.unique(groups, return_index=True, return_inverse=True)
        item_of = np.argsort(np.argsort(firsts))[group_of]
        order = np.lexsort((-table.waves.score[rows], item_of))
        self._rows = rows[order]
        self._starts = np.searchsorted(item_of[order], np.arange(len(firsts) + 1))
        self._item_of_row = np.full(len(table), -1)
        self._item_of_row[rows] = item_of

    def __len__(self) -> int:
        return len(self._starts) - 1

    def rows(self, item: int) -> Integers:
        return self._rows[self._starts[item] : self._starts[item + 1]]

    def item_of(self, row: int | None) -> int | None:
        return None if row is None or self._item_of_row[row] < 0 else int(self._item_of_row[row])

    def first_from(self, time: float) -> int:
        """The first item that starts at or after a time, or else the very first."""
        later = self.table.waves.onset[self._rows[self._starts[:-1]]] >= time
        return int(later.argmax()) if len(self) else 0

    def item_verdicts(self, verdicts: Integers) -> Integers:
        """One verdict an item: undecided while any wave is, else accepted if any wave is."""
        if not len(self):
            return np.empty(0, dtype=np.int8)
        return np.minimum.reduceat(verdicts[self._rows], self._starts[:-1])

    def next_undecided(self, verdicts: Integers, start: int) -> int | None:
        """The first undecided item from `start` on, going round to those that were skipped."""
        open_items = np.flatnonzero(self.item_verdicts(verdicts) == Verdict.UNDECIDED)
        if not len(open_items):
            return None
        return int(open_items[np.searchsorted(open_items, start) % len(open_items)])

    def tally(self, verdicts: Integers) -> Tally:
        undecided, *decided = np.bincount(self.item_verdicts(verdicts), minlength=4).tolist()
        return Tally(decided[0], decided[1], decided[2], undecided)
