"""Where a recording's review file lives, and where a review file's recording does."""

import hashlib
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from biphasic.folders import data_folder

SUFFIX = ".review.h5"


def review_beside(recording: Path) -> Path:
    return recording.with_name(recording.name + SUFFIX)


def review_in_data_folder(recording: Path, fingerprint: str) -> Path:
    return data_folder() / "reviews" / fingerprint / (recording.name + SUFFIX)


def recording_name(review: Path) -> str:
    """The review file holds no name or path, since those often name the patient."""
    return review.name.removesuffix(SUFFIX)


def is_writable(folder: Path) -> bool:
    """Found by trying: permissions say little about shares and read-only media."""
    try:
        with tempfile.TemporaryFile(dir=folder):
            return True
    except OSError:
        return False


def remember_recording(recording: Path, fingerprint: str) -> None:
    """Note, on this computer only, where the recording was last seen."""
    with suppress(OSError):
        note = _location_note(fingerprint)
        note.parent.mkdir(parents=True, exist_ok=True)
        note.write_bytes(os.fsencode(recording.absolute()))


def recording_candidates(review: Path, fingerprint: str) -> list[Path]:
    """The existing files that may be this review's recording, likeliest first."""
    paths = [review.with_name(recording_name(review))] if review.name.endswith(SUFFIX) else []
    return [path for path in (*paths, last_seen(fingerprint)) if path and path.is_file()]


def last_seen(fingerprint: str) -> Path | None:
    with suppress(OSError):
        return Path(os.fsdecode(_location_note(fingerprint).read_bytes()))
    return None


def _location_note(fingerprint: str) -> Path:
    # Hashed again because a fingerprint read from a file could spell any path.
    return data_folder() / "locations" / hashlib.sha256(fingerprint.encode()).hexdigest()[:32]
