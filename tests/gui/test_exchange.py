import pytest
from PyQt6.QtTest import QTest

from biphasic import open_recording
from biphasic.gui import theme
from biphasic.review.notes import note_marks
from tests.reviews import run_of, wave


def uses(driver, path):
    driver.shell.ask_open_path = driver.shell.ask_save_path = lambda *_: path


def count_of(colour, driver):
    return (driver.page_pixels() == colour.getRgb()[:3]).all(axis=2).sum()


def test_a_typed_note_is_a_flag_that_is_listed_and_can_be_deleted(driver):
    def type_note(dialog):
        QTest.keyClicks(dialog.text, "Eyes closed")
        dialog.accept()

    flags = count_of(theme.NOTE, driver)
    driver.drag(9, 10, "Fp2-F4")
    driver.answering(lambda: driver.press("T"), type_note)
    [note] = note_marks(driver.review)
    assert (note.onset, note.text) == (pytest.approx(9, abs=0.03), "Eyes closed")
    assert count_of(theme.NOTE, driver) > flags
    assert count_of(theme.OWN_MARK, driver) == 0
    driver.press("Ctrl+T")
    notes = driver.features["navigation"].notes
    assert notes.item(1).text().endswith("Eyes closed")
    notes.clicked.emit(notes.model().index(1, 0))
    driver.press("Del")
    assert notes.count() == 1


def test_ambiguous_notes_wait_for_a_choice_and_are_one_undo_step(driver, tmp_path):
    def choose(dialog):
        assert dialog.reading is None
        dialog.choices["clock"].click()
        assert dialog.preview.topLevelItem(1).text(0) == "10:01:00"
        assert "Line 3" in dialog.problems.toPlainText()
        dialog.accept()

    (tmp_path / "notes.txt").write_text("10.00 awake\n10.01 drowsy\nlater asleep")
    uses(driver, tmp_path / "notes.txt")
    for _ in range(2):
        driver.answering(lambda: driver.choose("import-notes"), choose)
    assert driver.review.table.waves.onset.tolist() == [0, 60]
    driver.press("Ctrl+Z")
    assert len(driver.review.table) == 0


def test_export_then_import_but_no_export_while_blind(driver, tmp_path):
    uses(driver, path := tmp_path / "events.edf")
    driver.review.add_run(run_of(wave(3), wave(5)))
    driver.review.set_blind(True)
    driver.choose("export")
    driver.wait_for_tasks()
    assert ("blind" in driver.errors()[0], path.exists()) == (True, False)
    driver.review.set_blind(False)
    driver.choose("export")
    driver.wait_for_tasks()
    driver.review.undo()
    assert len(driver.review.table) == 0
    driver.choose("import")
    driver.wait_for_tasks()
    assert driver.review.table.waves.onset.tolist() == [3, 5]


def test_a_blind_clip_of_the_caliper_span_tells_nothing_of_others(driver, tmp_path):
    uses(driver, path := tmp_path / "clip.edf")
    driver.review.add_run(run_of(wave(3)))
    with driver.review.step(reviewer="CD"):
        driver.review.decide(driver.review.table.id, 1)
    driver.review.set_blind(True)
    driver.drag(2, 6, "Fp2-F4")
    driver.answering(lambda: driver.choose("clip"), lambda dialog: dialog.accept())
    driver.wait_for_tasks()
    clip = open_recording(path)
    assert clip.duration == pytest.approx(4, abs=0.1)
    assert [note.text for note in clip.notes] == ["sbc [source=test]@@Fp2-F4"]
