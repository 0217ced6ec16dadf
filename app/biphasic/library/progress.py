"""Keeping the library in step with the review files, which are the source of truth."""

import os
from collections.abc import Collection
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
from sqlalchemy import Row, delete, select, update

from biphasic.analysis.cohort.observations import measures_of
from biphasic.analysis.findings.counted import Basis, main_reviewer
from biphasic.errors import BiphasicError, RecordingError
from biphasic.language import tr
from biphasic.library.database import Library
from biphasic.library.schema import analyses, recordings
from biphasic.library.search import Status
from biphasic.recording.montages import get_montage
from biphasic.review import places
from biphasic.review.actions import storable
from biphasic.review.assessment import assess, assessment_of, assessments
from biphasic.review.contents import Contents
from biphasic.review.events import events_at_stake
from biphasic.review.state import State
from biphasic.review.study import Study, open_study
from biphasic_detectors.blocks import CancelFlag, Progress
from biphasic_detectors.errors import Cancelled

_READING = "1"
"""Part of each stamp. Change it when features are computed differently, to have them made anew."""

Values = dict[str, Any]


def refresh(
    library: Library,
    paths: Collection[Path] | None = None,
    progress: Progress | None = None,
    cancel: CancelFlag | None = None,
) -> int:
    """Read again what has changed on disk, of these recordings or of all. Returns how many."""
    c = recordings.c
    query = select(c.id, c.path, c.fingerprint, c.stamp, c.status)
    with library.reading() as connection:
        if paths is None:
            rows = list(connection.execute(query))
        else:
            texts = {storable(str(path.resolve())) for path in paths}
            rows = [row for t in texts for row in connection.execute(query.where(c.path == t))]
    reviews = places.review_in_data_folder(Path("any"), "any").parents[1]
    stale = [(row, s) for row in rows if (s := _stamp(row, str(reviews))) != row.stamp]
    for done, (row, stamp) in enumerate(stale, 1):
        if cancel is not None and cancel.is_set():
            raise Cancelled
        _read_again(library, row, stamp)
        if progress is not None:
            progress(done / len(stale))
    return len(stale)


def severity_of(state: State) -> str:
    """Of the readers who gave one, that of the one who assessed the recording last."""
    return next((a.severity for a in reversed(assessments(state).values()) if a.severity), "")


def set_severity(library: Library, path: Path, severity: str, reviewer: str) -> None:
    """Write it to the review file as this reviewer's, and from there to the library."""
    study = open_study(path, reviewer)
    review = study.review
    own = assessment_of(review.state, review.reviewer)
    if severity_of(review.state) != severity or own.severity != severity:
        with review.step():
            # Cleared first, so that saying the same again still makes it the latest word.
            for text in ("", severity) if own.severity == severity else (severity,):
                assess(review, replace(own, severity=text))
        study.save()
    refresh(library, [path])


def _stamp(row: Row[*tuple[Any, ...]], reviews: str) -> str:
    # Plain strings: this runs for every recording, and Path would take most of the time.
    beside = row.path + places.SUFFIX
    fallback = os.sep.join((reviews, row.fingerprint, beside.rpartition(os.sep)[2]))  # noqa: PTH118
    return " ".join([_READING, *map(file_stamp, (row.path, beside, fallback))])


def file_stamp(path: str | Path) -> str:
    try:
        facts = os.stat(path)  # noqa: PTH116
    except OSError:
        return "-"
    return f"{facts.st_size}:{facts.st_mtime_ns}"


def _read_again(library: Library, row: Row[*tuple[Any, ...]], stamp: str) -> None:
    found: list[Values] | None = None
    try:
        study = open_study(row.path)
        if study.review.contents.fingerprint != row.fingerprint:
            raise RecordingError(row.path, tr("the file has changed; add it again"))
        values, found = _reading(study)
    except BiphasicError as error:
        # What was read before stays: the drive may only be disconnected.
        values = {"status": Status.PROBLEM.value, "problem": storable(str(error))}
    with library.writing() as connection:
        change = update(recordings).where(recordings.c.id == row.id)
        if connection.execute(change, values | {"stamp": stamp}).rowcount and found is not None:
            connection.execute(delete(analyses).where(analyses.c.recording_id == row.id))
            for analysis in found:
                connection.execute(analyses.insert(), analysis | {"recording_id": row.id})


def _reading(study: Study) -> tuple[Values, list[Values]]:
    contents = study.review.contents
    state = State(contents.log, contents.runs)  # the study's own may be a blind reader's
    reviewer, severity = main_reviewer(state), severity_of(state)
    verdicts = state.verdicts(reviewer)
    events = events_at_stake(state.table, None, verdicts)
    decided = int(np.count_nonzero(events.verdicts(verdicts)))
    if decided < len(events):
        status = Status.STARTED if decided else Status.WAITING
    else:
        status = Status.DONE if state.runs or severity else Status.NEW
    path = study.recording.path
    files = places.review_beside(path), places.review_in_data_folder(path, contents.fingerprint)
    montages = [run.montage for run in state.runs if run.montage]
    values = {
        "status": status.value,
        "events": len(events),
        "decided": decided,
        "severity": severity,
        "reviewer": reviewer,
        "detectors": " ".join(sorted({run.detector for run in state.runs})),
        "montage": montages[0] if montages else get_montage(study.recording).name,
        "review_path": next((str(file) for file in files if file.exists()), ""),
        "problem": "",
    }
    return values, _analyses(contents, state, reviewer)


def _analyses(contents: Contents, state: State, reviewer: str) -> list[Values]:
    latest = {run.detector: run for run in state.runs}
    return [
        {
            "detector": detector,
            "basis": basis.value,
            "version": latest[detector].version,
            "montage": latest[detector].montage,
            "reviewer": reviewer if basis is Basis.ACCEPTED else "",
            "parameters": dict(latest[detector].parameters),
            "measures": asdict(measures),
        }
        for (detector, basis), measures in measures_of(contents, state).items()
    ]
