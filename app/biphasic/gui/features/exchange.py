"""Handing events to other tools."""

from biphasic.gui.commands import Command, Menu
from biphasic.gui.shell import Shell
from biphasic.language import tr


def install(shell: Shell) -> None:
    def export() -> None:
        from biphasic.review.exchange.export import export_events

        study = shell.workspace.study
        kinds = {".tsv": tr("Table with tabs"), ".csv": tr("Table with commas")}
        if path := shell.ask_save_path(tr("Export events"), "events", kinds):
            count = export_events([(study.recording.path.name, study.review.contents)], path)
            shell.say(tr("Wrote {count} rows to {name}").format(count=count, name=path.name))

    shell.commands.add(Command("export", Menu.FILE, 3, tr("&Export events…"), export, ("Ctrl+E",)))
