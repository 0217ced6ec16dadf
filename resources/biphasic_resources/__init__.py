"""Montages, icons, lessons and translations, read with `importlib.resources`."""
