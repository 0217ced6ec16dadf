"""Events as `mne.Annotations`, in memory and in FIF files."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from biphasic.atomic import replacing
from biphasic.errors import FileError
from biphasic.language import tr
from biphasic.review.exchange.event_table import TEXT_COLUMNS, EventFile, Row, foreign_row
from biphasic.review.notes import NOTE

if TYPE_CHECKING:
    import mne

_LONGEST_DESCRIPTION = 200
_SINGLE_PRECISION = 2**-22
"""FIF rounds onsets by up to 4 ms in a day, so the extras repeat them exactly."""
_RENAMED = {"onset": "exact_onset", "duration": "exact_duration"}
_RESERVED = ("channel", "description", "ch_names")


def to_annotations(rows: Iterable[Row]) -> "mne.Annotations":
    """One annotation a row, with its channel, and every other column in its `extras`."""
    import mne

    rows = list(rows)
    return mne.Annotations(
        [row["onset"] for row in rows],
        [row["duration"] for row in rows],
        [_description(row) for row in rows],
        ch_names=[(row["channel"],) if row["channel"] else () for row in rows],
        extras=[
            {_RENAMED.get(k, k): v for k, v in row.items() if v is not None and k not in _RESERVED}
            for row in rows
        ],
    )


def from_annotations(annotations: "mne.Annotations", path: Path = Path("annotations")) -> EventFile:
    """One row for each annotation and channel."""
    start = annotations.orig_time and annotations.orig_time.replace(tzinfo=None)
    return EventFile(path, list(_rows(annotations)), start=start)


def write_fif_events(rows: list[Row], path: Path) -> None:
    import mne

    # mne warns of any name that does not end in -annot.fif.
    with mne.use_log_level("error"), replacing(path) as temporary:
        to_annotations(rows).save(temporary, overwrite=True)


def read_fif_events(path: Path) -> EventFile:
    import mne

    try:
        with mne.use_log_level("error"):
            return from_annotations(mne.read_annotations(path), path)
    except Exception as error:  # mne reports damage through many built-in types
        raise FileError(path, tr("this FIF file is damaged, or has no annotations")) from error


def fif_holds_signals(path: Path) -> bool:
    import mne

    try:
        return path.is_file() and bool(mne.io.read_info(path, verbose="error")["nchan"])
    except Exception:  # whatever else it is, it is no recording
        return False


def _description(row: Row) -> str:
    """The kind, with the verdict as a tag; for a note its text, if FIF can hold that."""
    text = row["comment"] or ""
    if row["trial_type"] == NOTE and 0 < len(text) <= _LONGEST_DESCRIPTION:
        return text if text.isprintable() and max(text) <= "ÿ" and "{COLON}" not in text else NOTE
    return "/".join(filter(None, [row["trial_type"], row["verdict"]]))


def _rows(annotations: "mne.Annotations") -> Iterator[Row]:
    columns = (annotations.onset, annotations.duration, annotations.description)
    for onset, duration, description, channels, extras in zip(
        *(column.tolist() for column in columns),
        annotations.ch_names,
        annotations.extras,
        strict=True,
    ):
        row = foreign_row(onset, duration, description)
        if "trial_type" in extras and "source" in extras:
            row = _restored({k: v for k, v in extras.items() if _fits(k, v)}, onset, duration)
        yield from (row | {"channel": channel} for channel in channels or [None])


def _fits(column: str, value: Any) -> bool:
    return isinstance(value, str if column in TEXT_COLUMNS else int | float)


def _restored(extras: Row, onset: float, duration: float) -> Row:
    """The exact times stand only while the annotation has not been moved or cropped."""
    row = {"trial_type": NOTE, **extras}
    for name, value in (("onset", onset), ("duration", duration)):
        exact = row.pop(_RENAMED[name], value)
        same = abs(exact - value) <= (abs(onset) + duration) * _SINGLE_PRECISION
        row[name] = exact if same else value
    if "peak" in row:
        row["peak"] += row["onset"] - extras.get(_RENAMED["onset"], onset)
    return row
