"""Files in, `Recording` out: readers, labels, units, gaps, notes, montages, filters."""
