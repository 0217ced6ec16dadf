"""A review file on disk, which several programs may write at once."""

import os
from pathlib import Path

from biphasic.atomic import replacing
from biphasic.errors import FileError, ReviewFileError
from biphasic.language import tr
from biphasic.review.contents import Contents
from biphasic.review.file_format import decode, encode

_LOCK_SECONDS = 10.0


class ForeignReviewError(ReviewFileError):
    """The review file was made for another recording."""


def read_review(path: str | os.PathLike[str]) -> Contents:
    try:
        return decode(Path(path).read_bytes(), Path(path))
    except OSError as error:
        raise ReviewFileError(path, error) from error


class ReviewStore:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._seen = b""
        self._on_disk: Contents | None = None

    def merged_with_disk(self, contents: Contents) -> Contents:
        """The contents together with whatever the file holds now."""
        on_disk = self.read(contents)
        return contents if on_disk is None else contents.merged(on_disk)

    def read(self, contents: Contents) -> Contents | None:
        """What the file holds, if it exists. It must be of the same recording as `contents`."""
        try:
            data = self.path.read_bytes()
        except FileNotFoundError:
            return None
        except OSError as error:
            raise ReviewFileError(self.path, error) from error
        if self._on_disk is None or data != self._seen:
            self._on_disk, self._seen = decode(data, self.path, contents.runs), data
        if self._on_disk.fingerprint != contents.fingerprint:
            message = tr("this review file belongs to another recording; move it away or rename it")
            raise ForeignReviewError(self.path, message)
        return self._on_disk

    def save(self, contents: Contents) -> Contents:
        """Lock, merge with the file, and replace it atomically. Returns what it then holds."""
        from filelock import FileLock, Timeout

        if not self.path.parent.is_dir():
            # The lock would create the folder, and so hide a share that has vanished.
            raise ReviewFileError(self.path, tr("its folder is gone; is the drive connected?"))
        try:
            with FileLock(self.path.with_name(f".{self.path.name}.lock"), timeout=_LOCK_SECONDS):
                merged = self.merged_with_disk(contents)
                data = encode(merged)
                with replacing(self.path) as temporary:
                    temporary.write_bytes(data)
        except Timeout as error:
            raise ReviewFileError(self.path, tr("another program keeps it locked")) from error
        except ReviewFileError:
            raise
        except FileError as error:
            raise ReviewFileError(self.path, error.cause) from error
        except OSError as error:
            raise ReviewFileError(self.path, error) from error
        self._on_disk, self._seen = merged, data
        return merged
