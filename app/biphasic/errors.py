"""The errors that users see."""

import os


class BiphasicError(Exception):
    """A failure whose message is fit to show as it is."""


class FileError(BiphasicError):
    """A failure that names a file, then the cause and, where there is one, the next step."""

    def __init__(self, path: str | os.PathLike[str], cause: str | OSError) -> None:
        self.path = os.fspath(path)
        self.cause = (cause.strerror or str(cause)) if isinstance(cause, OSError) else cause
        super().__init__(self.path, self.cause)

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"


class RecordingError(FileError):
    """A recording cannot be read or used."""


class ReviewFileError(FileError):
    """A review file cannot be read or saved."""
