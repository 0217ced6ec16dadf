"""One module per built-in detector, named after it, with the class in `DETECTOR`."""
