"""Indices, maps, classes, report contents and cohort statistics."""
