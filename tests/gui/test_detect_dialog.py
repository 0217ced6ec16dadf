import shutil
from pathlib import Path


def test_ours_come_first_and_stored_pairs_are_named(open_window, shared, tmp_path):
    driver = open_window(Path(shutil.copy(shared / "eeg/seizures/chb01_03_Seizure.edf", tmp_path)))

    def look(dialog):
        assert list(dialog.boxes)[:2] == ["sbc", "spike"]
        assert not dialog.caution.isVisible()
        dialog.boxes["pswe"].setChecked(True)
        assert dialog.caution.isVisible()
        assert "stored pairs" in dialog.caution.text()

    driver.answering(lambda: driver.press("Ctrl+D"), look)
