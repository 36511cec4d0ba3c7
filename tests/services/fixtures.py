"""For tests of real servers and workers, as processes that they start on loopback."""

import shutil
from functools import cache
from itertools import count
from pathlib import Path

import psycopg
import pytest

from benchmarks.servers import LOOPBACK, NotInstalled, Postgres, Redis
from tests.services.sites import ask, dyad

_numbers = count()


def _running(server, **options):
    try:
        with server(**options) as running:
            yield running
    except NotInstalled as reason:
        pytest.skip(str(reason))


@pytest.fixture(scope="session")
def postgres():
    yield from _running(Postgres)


@pytest.fixture
def redis():
    yield from _running(Redis)


@pytest.fixture(scope="session")
def new_site(request, tmp_path_factory):
    """Makes the environment of a site on "sqlite" or "postgresql": an empty one, or a copy of one made here."""

    def make(database, like=None):
        name = f"site{next(_numbers)}"
        folder = tmp_path_factory.mktemp("sites") / name
        if like:
            shutil.copytree(like["DYAD_DATA"], folder)
        environment = {"DYAD_DATA": str(folder)}
        if database == "postgresql":
            original = like and Path(like["DYAD_DATA"]).name
            environment["DATABASE_URL"] = _new_database(request.getfixturevalue("postgres"), name, original)
        return environment

    return make


def _new_database(postgres, name, original):
    """It belongs to a role of the same name, which is no superuser."""
    with psycopg.connect(postgres.url, autocommit=True) as connection:
        connection.execute(f"CREATE ROLE {name} LOGIN PASSWORD 'secret'")
        connection.execute(f"CREATE DATABASE {name} OWNER {name} TEMPLATE {original or 'DEFAULT'}")
    if original:
        with psycopg.connect(postgres.url, dbname=name, autocommit=True) as connection:
            connection.execute(f"REASSIGN OWNED BY {original} TO {name}")
    return f"postgres://{name}:secret@{LOOPBACK}:{postgres.port}/{name}"


@pytest.fixture(scope="session")
def restored(new_site):
    """Makes the environment of a site that holds a backup. Restoring is slow, so it is done once and copied."""

    @cache
    def original(backup, database):
        site = new_site(database)
        dyad(site, "restore", backup)
        return site

    return lambda backup, database: new_site(database, like=original(backup, database))


@pytest.fixture(scope="session")
def exam_day_backup(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam-day")
    site = {"DYAD_DATA": str(folder)}
    paper_path = ask(site, "exam_day.fill")
    dyad(site, "backup", folder / "exam-day.zip")
    return folder / "exam-day.zip", paper_path


@pytest.fixture
def paper_path(exam_day_backup):
    return exam_day_backup[1]


@pytest.fixture
def exam_day(restored, exam_day_backup):
    """Makes the environment of a site that has an exam open and another marked."""
    return lambda database: restored(exam_day_backup[0], database) | {"DYAD_JOB_POLL": "0.25"}
