"""Saving the page as a PDF or a picture."""

from biphasic.gui.commands import Command, Menu
from biphasic.gui.page.printing import PrintedPage
from biphasic.gui.shell import Shell
from biphasic.language import tr


def install(shell: Shell) -> None:
    def save_page() -> None:
        workspace, viewport = shell.workspace, shell.workspace.viewport
        kinds = {".pdf": tr("PDF at true scale"), ".png": tr("Picture")}
        if path := shell.ask_save_path(tr("Save this page"), "page", kinds):
            start = max(viewport.start, 0)
            PrintedPage(workspace.study, viewport.montage, viewport.settings, start).save(path)
            shell.say(tr("Saved {name}").format(name=path.name))

    shell.commands.add(Command("save-page", Menu.FILE, 4, tr("Save this &page…"), save_page))
