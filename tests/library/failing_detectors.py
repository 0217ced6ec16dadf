"""Detectors that take their worker down, or wait until they are let go."""

import os
import time
from dataclasses import dataclass
from pathlib import Path

from biphasic_detectors import Detector, Waves


@dataclass(frozen=True, kw_only=True)
class Deadly(Detector):
    name, kind = "deadly", "sbc"
    once: str = ""
    """A file that it leaves behind, and that spares the next worker."""

    def detect(self, source, progress=None, cancel=None):
        if not (self.once and Path(self.once).exists()):
            if self.once:
                Path(self.once).touch()
            os._exit(9)
        return Waves.of([])


@dataclass(frozen=True, kw_only=True)
class Waiting(Detector):
    name, kind = "waiting", "sbc"
    folder: str = ""

    def detect(self, source, progress=None, cancel=None):
        Path(self.folder, "begun").touch()
        while not Path(self.folder, "go").exists():
            time.sleep(0.01)
        return Waves.of([])
