"""Patients, recordings, analyses and folders."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "secrets",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("value", sa.Text, nullable=False),
    )
    op.create_table(
        "patients",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("pseudonym", sa.Text, nullable=False, unique=True),
        sa.Column("age", sa.Double),
        *_texts("copy_code", "sex", "diagnosis", "medication", "study_group", "words"),
    )
    op.create_table(
        "identities",
        sa.Column("digest", sa.Text, primary_key=True),
        _owner("patient_id", "patients", primary_key=True),
    )
    op.create_table(
        "admissions",
        _owner("patient_id", "patients", primary_key=True),
        sa.Column("admitted", sa.Date, primary_key=True),
        sa.Column("discharged", sa.Date),
        *_texts("reason"),
    )
    op.create_table(
        "recordings",
        sa.Column("id", sa.Integer, primary_key=True),
        _owner("patient_id", "patients"),
        sa.Column("path", sa.Text, nullable=False, unique=True),
        sa.Column("origin", sa.Text, nullable=False, unique=True),
        sa.Column("date", sa.Date),
        sa.Column("time", sa.Time),
        sa.Column("age", sa.Double),
        sa.Column("seconds", sa.Double, nullable=False),
        sa.Column("events", sa.Integer, nullable=False, server_default="0"),
        sa.Column("decided", sa.Integer, nullable=False, server_default="0"),
        *_texts("name", "fingerprint", "shifted_as", "format", "montage", "words"),
        *_texts("review_path", "stamp", "status", "severity", "reviewer", "detectors", "problem"),
    )
    op.create_table(
        "analyses",
        _owner("recording_id", "recordings", primary_key=True),
        sa.Column("detector", sa.Text, primary_key=True),
        sa.Column("basis", sa.Text, primary_key=True),
        *_texts("version", "montage", "reviewer"),
        sa.Column("parameters", sa.JSON, nullable=False),
        sa.Column("measures", sa.JSON, nullable=False),
    )
    op.create_table("inboxes", sa.Column("path", sa.Text, primary_key=True), *_texts("copies"))
    op.create_table("arrivals", sa.Column("digest", sa.Text, primary_key=True))


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False, server_default="") for name in names]


def _owner(name: str, table: str, *, primary_key: bool = False) -> sa.Column[int]:
    key = sa.ForeignKey(f"{table}.id", ondelete="CASCADE")
    return sa.Column(name, sa.Integer, key, primary_key=primary_key, nullable=False, index=True)
