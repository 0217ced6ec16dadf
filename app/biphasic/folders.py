"""The user's own folders. `BIPHASIC_HOME` moves them all, for a portable install."""

import os
from pathlib import Path

import platformdirs


def _folder(name: str, usual: Path) -> Path:
    home = os.environ.get("BIPHASIC_HOME")
    return Path(home) / name if home else usual


def data_folder() -> Path:
    return _folder("data", platformdirs.user_data_path("biphasic", appauthor=False))


def settings_folder() -> Path:
    return _folder("settings", platformdirs.user_config_path("biphasic", appauthor=False))


def cache_folder() -> Path:
    return _folder("cache", platformdirs.user_cache_path("biphasic", appauthor=False))
