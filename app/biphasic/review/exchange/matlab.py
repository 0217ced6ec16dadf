"""The event table as a MATLAB file."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from biphasic.atomic import replacing
from biphasic.review.exchange.event_table import TEXT_COLUMNS, Row, columns_of

_LONGEST_NAME = 60


def write_mat_events(rows: list[Row], path: Path) -> None:
    """`events` has a field a column. Text is a character matrix, as cells are slow to write.

    Comments are few and can be long, so they stand apart in `comments`, by row number from 1.
    """
    from scipy.io import savemat

    events: dict[str, Any] = {}
    for column in columns_of(rows)[:-1]:
        name = re.sub(r"^(?![A-Za-z])", "x", re.sub(r"\W", "_", column, flags=re.ASCII))
        while len(name) > _LONGEST_NAME or name in events:
            name = f"x{len(events)}_{name[:50]}"
        values = [row.get(column) for row in rows]
        if column in TEXT_COLUMNS:
            events[name] = np.array([text or " " for text in values], dtype=str)
        else:
            events[name] = np.array(values, dtype=float)
    commented = {number: row["comment"] for number, row in enumerate(rows, 1) if row["comment"]}
    comments = {
        "row": np.array(list(commented), dtype=float),
        "text": np.array(list(commented.values()), dtype=object),
    }
    with replacing(path) as temporary, temporary.open("wb") as file:
        variables = {"events": events, "comments": comments}
        savemat(file, variables, oned_as="column", long_field_names=True)
