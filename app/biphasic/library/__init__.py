"""Patients and recordings, de-identification and batch runs."""
