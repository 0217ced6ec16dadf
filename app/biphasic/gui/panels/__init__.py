"""The views beside and below the page."""
