from dataclasses import replace
from datetime import date

import pytest

from biphasic import open_study
from biphasic.library.importing import import_table
from biphasic.library.patients import Admission, Patient, get_patient, pseudonyms
from biphasic.library.search import Search, find
from biphasic.library.sheets import AmbiguousDatesError
from biphasic.review.assessment import assessment_of
from tests.patient_files import MULLER, ROSSI, add, record

STAY = Admission(date(2021, 3, 1), date(2021, 3, 25))
SAVED_AS = {
    "utf-8": "patient,age,diagnosis,admitted,discharged\nS1,6.5,Encéphalite,2021-03-01,2021-03-25",
    "cp1252": "Ward 3;;\r\n\r\nPatient ID;Età;Diagnosis;Admission date;Discharged\r\n"
    "S1 ;6,5;Encéphalite;01.03.21;25.03.21\r\n;;;;\r\n",
    "utf-16": "PATIENT\tAge (months)\tDiagnosis\tAdmitted\tDischarged\n"
    "S1\t78\tEncéphalite\t44256\t3/25/2021 0:00",
}


@pytest.fixture
def imported(library, tmp_path):
    def run(text, encoding="utf-8", **options):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        return import_table(library, tmp_path / "table.csv", "AB", **options)

    return run


def test_patients_as_spreadsheets_save_them(library, imported):
    for number, (encoding, text) in enumerate(SAVED_AS.items()):
        result = imported(text.replace("S1", name := f"S{number}"), encoding)
        assert (result.patients, result.problems, result.warnings) == (1, [], [])
        assert get_patient(library, name) == Patient(name, 6.5, "", "Encéphalite", "", "", (STAY,))
    before = get_patient(library, "S0")
    imported("patient,diagnosis,medication\ns0,,Aciclovir")
    assert get_patient(library, "S0") == replace(before, medication="Aciclovir")


def test_an_age_or_date_beside_a_file_is_that_recording_s(library, imported, tmp_path):
    add(library, *(record(tmp_path / f"{name}.edf", "X M X X", "00.00.00") for name in "ab"))
    imported("patient,file,age,date\nS1,a.edf,4,2018-03-01\nS1,b.edf,7.0e+00,")
    assert [(entry.patient, entry.age) for entry in find(library)] == [("S1", 4), ("S1", 7)]
    assert [entry.date for entry in find(library)] == [date(2018, 3, 1), None]
    assert get_patient(library, "S1") == Patient("S1", 4, "M")


def test_doubtful_dates_are_asked_about(library, imported):
    with pytest.raises(AmbiguousDatesError, match="line 2"):
        imported("patient,admitted\nS1,01/03/2021")
    assert pseudonyms(library) == []
    imported("patient,admitted\nS1,01/03/2021", dates="mdy")
    assert get_patient(library, "S1").admissions[0].admitted == date(2021, 1, 3)


def test_severities_go_to_the_review_files_and_bad_rows_change_nothing(library, imported, tmp_path):
    record(tmp_path / "a.edf"), record(tmp_path / "b.edf", ROSSI, "25.03.21")
    add(library, tmp_path, record(tmp_path / "c.edf", MULLER))
    result = imported(
        "patient,file,date,severity\n"
        "H-4471902,,25/03/2021,nc\n"
        "S7,C:\\eeg\\C.EDF,,2.0\n"
        ",a,,4\n"
        ",a,,1\n"
        "S8,a,,5\n"
        "S9,absent.edf,,1\n"
        "Niccolo Rossi,,,1\n"
        "Anna Bianchi,,,1\n"
    )
    lines = [problem.partition(":")[0].rpartition(" ")[2] for problem in result.problems]
    assert (result.severities, lines) == (3, ["5", "6", "7", "8", "9"])
    entries = find(library, Search(order="name"))
    assert [entry.severity for entry in entries] == ["4", "NC", "2"]
    assert pseudonyms(library) == [entries[0].patient, "S7"]
    assert assessment_of(open_study(tmp_path / "c.edf").review.state, "AB").severity == "2"


def test_a_severity_never_goes_to_a_namesake_in_another_folder(library, imported, tmp_path):
    add(library, record(tmp_path / "bed2" / "eeg.edf"))
    table = "file,severity\nD:\\ward\\bed1\\eeg.edf,4\nD:\\ward\\bed2\\eeg.edf,1"
    assert imported(table).problems == ["table.csv, line 2: the library has no such recording"]
    assert [entry.severity for entry in find(library)] == ["1"]
    add(library, record(tmp_path / "bed1" / "eeg.edf", MULLER))
    assert imported(table).problems == []
    assert [entry.severity for entry in find(library, Search(order="path"))] == ["4", "1"]
