"""Review mode: a verdict on each detection."""

from functools import partial

from biphasic.gui.commands import Command, Menu
from biphasic.gui.panels.inspector import Inspector
from biphasic.gui.shell import Shell
from biphasic.gui.widgets import action_button, hint_label, plain_label
from biphasic.gui.workspace import RECORDING_MODES, Mode
from biphasic.language import tr
from biphasic.review.actions import Scope, Verdict
from biphasic.review.queue import QueueOptions


class Reviewing:
    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        self._workspace = workspace = shell.workspace
        self.inspector = Inspector(workspace)
        shell.side_panel.add(self.inspector, tr("Inspector"), RECORDING_MODES, first_in=Mode.REVIEW)
        verdicts = [
            ("accept", tr("&Accept"), "Y", Verdict.ACCEPTED),
            ("reject", tr("&Reject"), "N", Verdict.REJECTED),
            ("unsure", tr("&Unsure"), "U", Verdict.UNSURE),
        ]
        for name, text, key, verdict in verdicts:
            shell.commands.add(
                Command(name, Menu.REVIEW, 0, text, partial(self._decide, verdict), (key,))
            )
        shell.commands.add(
            Command(
                "next-event",
                Menu.REVIEW,
                1,
                tr("&Next event"),
                lambda: self._step(1),
                ("Space",),
                repeats=True,
            ),
            Command(
                "previous-event",
                Menu.REVIEW,
                1,
                tr("&Previous event"),
                lambda: self._step(-1),
                ("Shift+Space",),
                repeats=True,
            ),
            Command(
                "by-wave",
                Menu.REVIEW,
                2,
                tr("Decide &wave by wave"),
                self._toggle_unit,
                checked=lambda: not workspace.queue_options.by_event,
            ),
            shell.panel_command("inspector", tr("&Inspector"), self.inspector, "Ctrl+I"),
        )
        self.place, self.counts = plain_label(), hint_label()
        bar = shell.add_mode(Mode.REVIEW, tr("Re&view"))
        for name, *_ in verdicts:
            bar.addWidget(action_button(shell.commands[name], key=True))
        bar.addWidget(action_button(shell.commands["next-event"], tr("Skip"), key=True))
        bar.addSeparator()
        bar.addWidget(self.place)
        bar.addWidget(self.counts)
        shell.commands["mode-review"].triggered.connect(self.begin)
        for signal in (workspace.review_changed, workspace.current_changed, workspace.mode_changed):
            signal.connect(self._show_counts)

    def begin(self) -> None:
        """Enter Review mode at the current detection, or else at the first undecided from here."""
        workspace, item = self._workspace, self._item()
        queue = workspace.queue
        if item is None or not workspace.current_is_visible():
            here = queue.first_from(workspace.viewport.start)
            item = queue.next_undecided(workspace.review.verdicts, here)
            item = here if item is None and len(queue) else item
        workspace.set_mode(Mode.REVIEW)
        if item is not None:
            self._go_to(item)

    def _item(self) -> int | None:
        return self._workspace.queue.item_of(self._workspace.current_row)

    def _go_to(self, item: int) -> None:
        workspace = self._workspace
        workspace.set_current(workspace.review.table.id[workspace.queue.rows(item)[0]], centre=True)

    def _step(self, direction: int) -> None:
        item = self._item()
        if item is None or self._workspace.mode is not Mode.REVIEW:
            self.begin()
        elif 0 <= item + direction < len(self._workspace.queue):
            self._go_to(item + direction)
        else:
            self._go_to(item)
            self._shell.say(tr("This is the end of the queue."))

    def _decide(self, verdict: Verdict) -> None:
        workspace, item = self._workspace, self._item()
        if item is None:
            self._shell.say(tr("No detection is chosen. Press Space for the next one."))
            return
        if workspace.mode is not Mode.REVIEW or not workspace.current_is_visible():
            # A verdict is only ever given on what the reader has been shown.
            workspace.set_mode(Mode.REVIEW)
            self._go_to(item)
            self._shell.say(tr("This is the current detection. Press the key again to decide."))
            return
        review, queue = workspace.review, workspace.queue
        scope = Scope.EVENT if queue.options.by_event else Scope.WAVE
        review.decide(review.table.id[queue.rows(item)], verdict, scope)
        following = queue.next_undecided(review.verdicts, item + 1)
        if following is None:
            workspace.set_current(None)  # one key too many must not change the last verdict
            self._shell.say(tr("Every detection has a verdict."))
        else:
            self._go_to(following)

    def _toggle_unit(self) -> None:
        workspace = self._workspace
        workspace.set_queue_options(QueueOptions(by_event=not workspace.queue_options.by_event))

    def _show_counts(self) -> None:
        workspace = self._workspace
        if not workspace.is_open or workspace.mode is not Mode.REVIEW:
            return
        queue, item = workspace.queue, self._item()
        if not len(queue):
            self.place.setText(tr("Nothing to review."))
            self.counts.setText(tr("Press Ctrl+D to run a detector."))
            return
        tally = queue.tally(workspace.review.verdicts)
        place = tr("Event {n} of {all}") if queue.options.by_event else tr("Wave {n} of {all}")
        idle = tr("All decided") if not tally.undecided else tr("Press Space")
        self.place.setText(idle if item is None else place.format(n=item + 1, all=len(queue)))
        counts = tr(
            "{accepted} accepted  ·  {rejected} rejected  ·  {unsure} unsure  ·  {undecided} to go"
        )
        parts = [counts.format(**vars(tally))]
        if tally.precision is not None:
            parts.append(tr("precision {share:.0%}").format(share=tally.precision))
        self.counts.setText("  ·  ".join(parts))


def install(shell: Shell) -> Reviewing:
    return Reviewing(shell)
