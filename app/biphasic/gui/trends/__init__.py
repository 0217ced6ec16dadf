"""The trend panel below the page."""
