"""The EEG page: one painter for the screen, for pictures and for paper."""
