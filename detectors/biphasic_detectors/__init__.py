"""EEG detectors on plain arrays: microvolts in, waves out.

>>> waves = get_detector("sbc-2020").detect(ArraySource(data, rate=256, channels=names))
"""

from biphasic_detectors.detector import Check, Detector, parameter
from biphasic_detectors.errors import Cancelled, DetectorError
from biphasic_detectors.registry import detector_names, get_detector
from biphasic_detectors.source import ArraySource, SignalSource, Stretch
from biphasic_detectors.waves import Wave, Waves

__all__ = [
    "ArraySource",
    "Cancelled",
    "Check",
    "Detector",
    "DetectorError",
    "SignalSource",
    "Stretch",
    "Wave",
    "Waves",
    "detector_names",
    "get_detector",
    "parameter",
]
