"""Statistics over many recordings: follow-up, group comparisons and classifiers."""
