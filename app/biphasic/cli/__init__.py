"""The command line: thin commands over the other packages."""

from biphasic.cli.program import main

__all__ = ["main"]
