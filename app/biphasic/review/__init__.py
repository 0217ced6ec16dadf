"""Marks, detector runs, verdicts, and the file that keeps them."""
