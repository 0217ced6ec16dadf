"""The exceptions that detectors raise."""


class DetectorError(ValueError):
    """A detector cannot run with this signal or these parameters."""


class Cancelled(Exception):
    """The caller's cancel flag was set before the work ended."""
