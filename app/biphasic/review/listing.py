"""Filtering and sorting the waves of a review for a list."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from biphasic.review.review import Review
from biphasic_detectors.arrays import Integers


@dataclass(frozen=True, kw_only=True)
class Listing:
    """None lets every value through."""

    kind: str | None = None
    source: str | None = None
    verdict: int | None = None
    text: str = ""
    """Sought in the channel and the comment."""
    sort_by: str = "onset"
    descending: bool = False

    def rows(self, review: Review) -> Integers:
        table = review.table
        rows = review.visible_between(-math.inf, math.inf)
        if self.kind is not None:
            rows = rows[table.waves.kind[rows] == self.kind]
        if self.source is not None:
            rows = rows[table.source[rows] == self.source]
        if self.verdict is not None:
            rows = rows[(review.verdicts[rows] == self.verdict) & ~table.is_mark[rows]]
        if sought := self.text.casefold():
            channels = [
                name for name in np.unique(table.waves.channel) if sought in name.casefold()
            ]
            commented = [
                i for i, text in review.state.comments.items() if sought in text.casefold()
            ]
            rows = rows[
                np.isin(table.waves.channel[rows], channels) | np.isin(table.id[rows], commented)
            ]
        rows = rows[np.argsort(_column(review, self.sort_by)[rows], kind="stable")]
        return rows[::-1] if self.descending else rows


def _column(review: Review, name: str) -> NDArray[Any]:
    table = review.table
    if name == "verdict":
        return np.where(table.is_mark, -1, review.verdicts)
    if name == "source":
        return np.strings.add(table.source, table.author)
    if name == "comment":
        return np.array([review.state.comments.get(i, "") for i in table.id.tolist()], dtype=object)
    if name == "amplitude":
        return table.waves.measurement(name)
    return np.asarray(getattr(table.waves, name))
