"""The event table: one row per wave and reviewer."""

import math
from collections.abc import Iterator
from typing import Any

from biphasic.review.actions import Verdict
from biphasic.review.state import State

EVENT_COLUMNS = (
    *("onset", "duration", "trial_type", "channel", "peak", "recording", "source", "event"),
    *("score", "verdict", "reviewer"),
)

Row = dict[str, Any]
"""Values by column name; None where there is none."""


def event_rows(state: State, recording: str) -> Iterator[Row]:
    """A detection that nobody has judged has one row with no reviewer; a mark has its author's."""
    table = state.table
    verdicts = {reviewer: state.verdicts(reviewer) for reviewer in state.reviewers()}
    for row, wave in enumerate(table.waves):
        given = {name: Verdict(v[row]).word for name, v in verdicts.items() if v[row]}
        author = str(table.author[row])
        for reviewer in dict.fromkeys([author, *given] if author or not given else given):
            yield {
                "onset": wave.onset,
                "duration": wave.duration,
                "trial_type": wave.kind,
                "channel": wave.channel or None,
                "peak": wave.peak,
                "recording": recording,
                "source": str(table.source[row]),
                "event": f"ev{wave.event:016x}",
                "score": None if math.isnan(wave.score) else wave.score,
                "verdict": given.get(reviewer),
                "reviewer": reviewer or None,
                "polarity": wave.polarity or None,
                **wave.measurements,
                "comment": state.comments.get(int(table.id[row])) or None,
            }


def columns_of(rows: list[Row]) -> list[str]:
    """The fixed columns, the measurements, and last the comment."""
    names = dict.fromkeys([*EVENT_COLUMNS, *(name for row in rows for name in row)])
    return [*(name for name in names if name != "comment"), "comment"]
