"""Detections side by side, in groups."""
