"""EEG review for slow biphasic complexes and spikes.

The names in `__all__` are the public API. Each is imported on first use.
"""

import importlib
from typing import TYPE_CHECKING, Any

from biphasic._version import __version__

if TYPE_CHECKING:
    from biphasic.errors import BiphasicError
    from biphasic.recording.model import Recording
    from biphasic.recording.opening import open_recording
    from biphasic.recording.vendors.mne_raw import recording_from_mne
    from biphasic.review.actions import Verdict
    from biphasic.review.runs import run_detector
    from biphasic.review.study import Study, open_study

__all__ = [
    "BiphasicError",
    "Recording",
    "Study",
    "Verdict",
    "__version__",
    "open_recording",
    "open_study",
    "recording_from_mne",
    "run_detector",
]

_HOMES = {
    "BiphasicError": "errors",
    "Recording": "recording.model",
    "Study": "review.study",
    "Verdict": "review.actions",
    "open_recording": "recording.opening",
    "open_study": "review.study",
    "recording_from_mne": "recording.vendors.mne_raw",
    "run_detector": "review.runs",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
