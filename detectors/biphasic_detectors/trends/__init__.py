"""Amplitude-integrated EEG and spectral trends, after Albuquerque (2019)."""
