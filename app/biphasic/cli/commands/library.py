"""`biphasic library`: its commands stand in modules of their own."""

import click

from biphasic.cli import (
    cohort_commands,
    library_detect,
    library_intake,
    library_lists,
    library_options,
)


@click.group("library")
@library_options.address
def command() -> None:
    """Patients and their recordings: add, list, worklist, follow-up and cohort studies."""


for _each in (
    *library_intake.COMMANDS,
    *library_lists.COMMANDS,
    library_detect.detect,
    *cohort_commands.COMMANDS,
):
    command.add_command(_each)
