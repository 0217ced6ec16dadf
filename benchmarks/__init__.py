"""Measurements for the manual. Run one as `python -m benchmarks.NAME`."""
