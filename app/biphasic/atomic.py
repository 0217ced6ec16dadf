"""Writing a file so that a crash leaves either the old one or the new one."""

import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from biphasic.errors import FileError

_PART = ".biphasic-part"
_DAY = 86400


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a temporary path beside `path`; once written, it is synced and renamed over `path`."""
    temporary = path.with_name(f".{secrets.token_hex(4)}{_PART}{path.suffix}")
    try:
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # a new file has no mode to keep, and some shares refuse it
            shutil.copymode(path, temporary)
        temporary.replace(path)
        _sync_folder(path.parent)
    except OSError as error:
        raise FileError(path, error) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def remove_leftovers(folder: Path) -> None:
    """Delete the temporary files that killed programs left there over a day ago."""
    with suppress(OSError):
        for leftover in folder.glob(f".*{_PART}*"):
            if time.time() - leftover.stat().st_mtime > _DAY:
                leftover.unlink()


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and needs no such sync
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
