"""Which library is in use: a file, or a PostgreSQL URL that is kept without its password."""

import os
from contextlib import suppress
from pathlib import Path

from biphasic.atomic import replacing
from biphasic.errors import BiphasicError, FileError
from biphasic.folders import data_folder, settings_folder


class LibraryError(BiphasicError):
    """The library cannot be opened, read or changed."""


class LoginError(LibraryError):
    """The server wants a password, or another one."""


def own_library() -> Path:
    return data_folder() / "library.sqlite"


def chosen_address() -> str:
    """`BIPHASIC_LIBRARY`, or else the library chosen last; nothing for the user's own."""
    if address := os.environ.get("BIPHASIC_LIBRARY"):
        return address
    with suppress(OSError, ValueError):
        return _choice_file().read_text("utf-8").strip()
    return ""


def has_library() -> bool:
    return bool(chosen_address()) or own_library().exists()


def choose_address(address: str) -> None:
    """Pass `Library.address`, which never holds a password."""
    try:
        settings_folder().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(settings_folder(), error) from error
    with replacing(_choice_file()) as temporary:
        temporary.write_text("" if address == str(own_library()) else address, "utf-8")


def _choice_file() -> Path:
    return settings_folder() / "library.txt"
