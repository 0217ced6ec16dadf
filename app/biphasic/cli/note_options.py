"""The options of the commands that read notes from text files."""

import click

times = click.option(
    "--times",
    metavar="READING",
    help="How to read the notes' times where two readings fit: clock or elapsed.",
)
encoding = click.option(
    "--encoding", metavar="NAME", help="Of a text file, such as cp1250. Default: recognised."
)
