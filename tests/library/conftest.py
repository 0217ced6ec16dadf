import os
import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from biphasic.library.database import Library


@pytest.fixture(autouse=True)
def no_other_library(monkeypatch):
    for name in list(os.environ):
        if name == "BIPHASIC_LIBRARY" or name.startswith("PG"):
            monkeypatch.delenv(name)


class Server:
    """A throw-away PostgreSQL that listens on a private socket only."""

    def __init__(self, programs, folder):
        self._programs, self.folder = programs, folder
        # PostgreSQL refuses to run as root.
        self._user = "nobody" if os.geteuid() == 0 else None
        if self._user:
            shutil.chown(folder, self._user)
        self.run("initdb", "--no-sync", "--no-locale", "--encoding=UTF8", "--username=owner")
        rules = "local all owner trust\nlocal all all scram-sha-256\n"
        (folder / "data" / "pg_hba.conf").write_text(rules)
        settings = f"-c listen_addresses= -c fsync=off -k {folder} -p 5432"
        self.run("pg_ctl", "start", "--wait", "--log", folder / "log", "-o", settings)

    def run(self, program, *arguments):
        command = [self._programs / program, *arguments, "-D", self.folder / "data"]
        subprocess.run(command, user=self._user, cwd=self.folder, check=True, capture_output=True)

    def execute(self, statement):
        import psycopg

        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def url(self, database, login="owner"):
        return f"postgresql://{login}@/{database}?host={self.folder}&port=5432"

    def new_database(self, owner="owner"):
        name = f"library_{secrets.token_hex(4)}"
        self.execute(f"CREATE DATABASE {name} OWNER {owner}")
        return name


@pytest.fixture(scope="session")
def postgresql():
    installed = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))]
    initdb = next(filter(None, installed), None)
    if initdb is None or os.name != "posix":
        stop = pytest.fail if os.environ.get("BIPHASIC_TEST_POSTGRESQL") else pytest.skip
        stop("PostgreSQL's initdb is not installed")
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        server = Server(Path(initdb).resolve().parent, Path(folder))
        yield server
        server.run("pg_ctl", "stop", "--wait", "--mode=immediate")


@pytest.fixture(params=["sqlite", "postgresql"])
def address(request, tmp_path_factory):
    if request.param == "sqlite":
        return str(tmp_path_factory.mktemp("library") / "library.sqlite")
    server = request.getfixturevalue("postgresql")
    return server.url(server.new_database())


@pytest.fixture
def library(address):
    with Library(address) as opened:
        yield opened
