from pathlib import Path

import click

from biphasic.cli import options


@click.command("open")
@click.argument("path", type=options.PATH, required=False, metavar="[RECORDING or REVIEW]")
@options.reviewer
@options.unit
def command(path: Path | None, reviewer: str | None, unit: str | None) -> int:
    """Open the window. The word `open` can be left out."""
    from biphasic.errors import FileError
    from biphasic.gui.system import prepare_qt

    if path is not None and not path.exists():
        raise FileError(path, "there is no such file or command; see “biphasic --help”")
    prepare_qt(window=True)
    from biphasic.gui.application import run_window
    from biphasic.gui.shell import Shell

    def start(shell: Shell) -> None:
        if path is not None:
            shell.open_path(path)
        if unit is not None and shell.workspace.is_open:
            shell.commands.attempt(lambda: shell.workspace.study.settle_scale(unit))

    return run_window(reviewer, start)
