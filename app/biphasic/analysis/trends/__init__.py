"""Trends of a recording: their cache, their table, and what is worked out from them."""
