"""The findings window and its figures."""
