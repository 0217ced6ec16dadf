"""The steps of the spike detectors."""
