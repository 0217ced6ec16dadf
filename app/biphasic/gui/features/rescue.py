"""Ways to keep the work when the review file cannot be saved."""

from PyQt6.QtWidgets import QMessageBox

from biphasic.errors import BiphasicError
from biphasic.gui.commands import Command, Menu
from biphasic.gui.shell import Shell
from biphasic.language import tr
from biphasic.review.places import SUFFIX
from biphasic.review.store import ReviewStore


class Rescue:
    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        shell.commands.add(
            Command("save-elsewhere", Menu.FILE, 1, tr("&Keep the review elsewhere…"), self._move)
        )
        shell.saving.status_changed.connect(self._show_problem)
        shell.leave_guards.append(self._may_leave)

    def _show_problem(self) -> None:
        error = self._shell.saving.error
        text = tr("Your latest work is not saved yet; Biphasic keeps trying. {error}")
        remedy = {tr("Save elsewhere…"): self._move}
        self._shell.notices.post("saving", error and text.format(error=error), remedy)

    def _move(self) -> bool:
        """Save to a place that the user picks, and go on saving there."""
        shell, study = self._shell, self._shell.workspace.study
        name = study.recording.path.name + SUFFIX
        path = shell.ask_save_path(
            tr("Keep the review elsewhere"), name, {".h5": tr("Review file")}
        )
        if path is None:
            return False
        store = ReviewStore(path)
        try:
            store.save(study.review.contents)
        except BiphasicError as error:
            shell.show_error(str(error))
            return False
        study.store = store
        shell.saving.restart()
        shell.say(tr("The review is now kept in {path}").format(path=path))
        return True

    def _may_leave(self) -> bool:
        error = self._shell.saving.flush()
        if not error or not self._shell.workspace.review.contents.log:
            return True
        box = self._shell.message_box(tr("Your latest work is not saved.") + f"\n\n{error}")
        elsewhere = box.addButton(tr("Save elsewhere…"), QMessageBox.ButtonRole.AcceptRole)
        discard = box.addButton(tr("Lose it"), QMessageBox.ButtonRole.DestructiveRole)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.exec()
        return box.clickedButton() is discard or (box.clickedButton() is elsewhere and self._move())


def install(shell: Shell) -> Rescue:
    return Rescue(shell)
