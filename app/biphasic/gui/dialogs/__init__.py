"""One small dialog to a file; each gives its result as properties."""
