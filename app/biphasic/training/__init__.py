"""Simulated EEG, lessons and quiz scoring."""
