"""Exporting events, in the format that the file's ending names."""

from collections.abc import Sequence
from pathlib import Path

from biphasic.errors import FileError
from biphasic.language import tr
from biphasic.review.contents import Contents
from biphasic.review.exchange.event_table import columns_of, event_rows
from biphasic.review.state import State
from biphasic.tables import write_table

EXPORT_SUFFIXES = (".tsv", ".csv")


def export_events(reviews: Sequence[tuple[str, Contents]], path: Path) -> int:
    """Write the events of each (recording name, contents); returns the number of rows."""
    if path.suffix.lower() not in EXPORT_SUFFIXES:
        message = tr("the name must end in one of: {endings}")
        raise FileError(path, message.format(endings=", ".join(EXPORT_SUFFIXES)))
    rows = [row for name, c in reviews for row in event_rows(State(c.log, c.runs), name)]
    write_table(path, columns_of(rows), rows)
    return len(rows)
