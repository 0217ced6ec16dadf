"""A recording together with its review."""

import getpass
import os
from dataclasses import dataclass
from pathlib import Path

from biphasic.errors import ReviewFileError
from biphasic.language import tr
from biphasic.recording.fingerprint import fingerprint
from biphasic.recording.model import Recording
from biphasic.recording.opening import open_recording
from biphasic.review import places
from biphasic.review.contents import Contents
from biphasic.review.review import Review
from biphasic.review.store import ReviewStore, read_review


class RecordingMissingError(ReviewFileError):
    """A review file was opened, and its recording cannot be found."""


@dataclass(eq=False)
class Study:
    recording: Recording
    review: Review
    store: ReviewStore | None = None
    """None for a study that is kept in memory only."""

    @classmethod
    def in_memory(cls, recording: Recording, reviewer: str = "") -> "Study":
        return cls(recording, Review(_blank_contents(recording), reviewer))

    def save(self) -> None:
        """Write the review file, merging in whatever others have saved meanwhile."""
        if self.store is not None:
            self.review.absorb(self.store.save(self.review.contents))


def default_reviewer() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "reader"


def open_study(
    path: str | os.PathLike[str],
    reviewer: str | None = None,
    *,
    review_path: str | os.PathLike[str] | None = None,
) -> Study:
    """Open a recording or a review file, and find the other. Nothing is written beside them."""
    path = Path(path)
    if path.suffix.lower() == ".h5":
        recording, review_path = _recording_of(path), path
    else:
        recording = open_recording(path)
    contents = _blank_contents(recording)
    places.remember_recording(recording.path, contents.fingerprint)
    paths = [Path(review_path)] if review_path else _review_paths(path, contents.fingerprint)
    stores = [ReviewStore(candidate.absolute()) for candidate in paths]
    for store in stores:
        contents = store.merged_with_disk(contents)
    return Study(recording, Review(contents, reviewer or default_reviewer()), stores[0])


def _blank_contents(recording: Recording) -> Contents:
    return Contents(fingerprint=fingerprint(recording), segments=recording.segments)


def _review_paths(recording: Path, digest: str) -> list[Path]:
    """Where to save, then where earlier work may lie: a folder's permissions can change."""
    beside = places.review_beside(recording)
    fallback = places.review_in_data_folder(recording, digest)
    if places.is_writable(beside.parent):
        return [beside, fallback]
    try:
        fallback.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ReviewFileError(fallback, error) from error
    return [fallback, beside]


def _recording_of(review: Path) -> Recording:
    digest = read_review(review).fingerprint
    for candidate in places.recording_candidates(review, digest):
        recording = open_recording(candidate)
        if fingerprint(recording) == digest:
            return recording
    message = tr("its recording “{name}” was moved or replaced; put it beside this file")
    raise RecordingMissingError(review, message.format(name=places.recording_name(review)))
