"""A long analysis's word to whoever waits for it."""

from biphasic_detectors import Cancelled
from biphasic_detectors.blocks import CancelFlag, Progress


def advance(share: float, progress: Progress | None, cancel: CancelFlag | None) -> None:
    if cancel is not None and cancel.is_set():
        raise Cancelled
    if progress is not None:
        progress(share)
