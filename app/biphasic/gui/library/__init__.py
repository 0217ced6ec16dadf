"""The library window. Nothing here is imported until it is asked for."""
