"""Opening a recording, by its content and not by its name."""

import os
from pathlib import Path

from biphasic.errors import RecordingError
from biphasic.language import tr
from biphasic.recording.edf.header import is_edf
from biphasic.recording.edf.reader import read_edf
from biphasic.recording.model import Recording

RECORDING_SUFFIXES = (".edf", ".bdf", ".rec")
"""What folders are searched for and file dialogs offer."""


def open_recording(path: str | os.PathLike[str]) -> Recording:
    """Read the header and notes; samples are read when asked for. The file is never written."""
    path = Path(path)
    try:
        with path.open("rb") as file:
            first_bytes = file.read(256)
        if is_edf(first_bytes):
            return read_edf(path)
    except OSError as error:
        raise RecordingError(path, error) from error
    if not first_bytes:
        raise RecordingError(path, tr("the file is empty; copy it again"))
    raise RecordingError(
        path, tr("this is not an EEG format that Biphasic reads; export it as EDF")
    )


def recordings_in(folder: Path) -> list[Path]:
    """The files under a folder that are named like recordings, hidden ones left out."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in RECORDING_SUFFIXES
        and not path.name.startswith(".")
        and path.is_file()
    )
