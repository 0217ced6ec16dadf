import json

import numpy as np

from biphasic import open_recording, open_study
from biphasic.recording.corrections import ChannelChoice, Corrections
from biphasic.recording.model import Note
from biphasic.review.notes import add_notes
from tests.edf_files import Signal, sine, write_edf


def test_info_tells_what_the_review_corrected_and_writes_nothing(biphasic, tmp_path, home):
    path = write_edf(tmp_path / "a.edf", [Signal(name, sine(3, 30, 4)) for name in ("X1", "P3")])
    assert biphasic("info", path)[0] == 0
    assert (list(tmp_path.iterdir()), list(home.iterdir())) == ([path], [])
    study = open_study(path)
    study.correct(Corrections({0: ChannelChoice("C3")}, {"P3": True}))
    add_notes(study.recording, study.review, [Note(2, "Cough")])
    study.save()
    for named in (path, study.store.path):
        facts = json.loads(biphasic("info", named, "--json")[1])
        assert [channel["electrode"] for channel in facts["channels"]] == ["C3", "P3"]
        assert (facts["bad_electrodes"], facts["notes"][0]["text"]) == (["P3"], "Cough")
    study.store.path.write_bytes(b"scrambled")
    facts = json.loads(biphasic("info", path, "--json")[1])
    assert study.store.path.name in facts["warnings"][0]


def test_a_clip_warns_of_an_implausible_scale_and_takes_the_true_unit(biphasic, tmp_path):
    path = write_edf(tmp_path / "a.edf", [Signal("C3", sine(3, 30, 4), unit=b"mV")])
    clip = tmp_path / "clip.edf"
    assert "implausible" in biphasic("clip", path, "--to", clip)[2]
    assert biphasic("clip", path, "--to", clip, "--unit", "uV")[::2] == (0, "")
    written = open_recording(clip)
    assert np.allclose(written.read(written.channels[0], 0, 4)[1], sine(3, 30, 4), atol=0.1)


def test_a_recording_stands_for_its_review(biphasic, simulated, tmp_path):
    table = tmp_path / "events.tsv"
    assert "no review file yet" in biphasic("export", simulated, "--to", table)[2]
    study = open_study(simulated)
    add_notes(study.recording, study.review, [Note(2, "Cough")])
    study.save()
    assert biphasic("export", simulated, "--to", table)[0] == 0
    assert "simulated.edf\tmanual" in table.read_text()
    assert "merged, not imported" in biphasic("import", simulated, study.store.path)[2]
