import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath
from types import SimpleNamespace

import psutil
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from toy_rules import build_toy, match

from article_rules import shipped
from article_rules.errors import ArticlesError
from article_rules.rules import connection, layers, schema
from article_rules.rules.layers import open_rules
from article_rules.rules.migrate import engine
from article_rules.rules.store import revisions


@pytest.fixture
def base(tmp_path):
    return build_toy(tmp_path / "my rules #1?%.db")


def execute(path, sql):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(sql).fetchall()


def test_the_revisions_make_the_declared_tables(base):
    with engine(base).connect() as database:
        context = MigrationContext.configure(database)
        assert compare_metadata(context, schema.metadata) == []
        assert context.get_current_revision() == revisions()[-1]


def test_reading_imports_neither_sqlalchemy_nor_alembic(base):
    program = (
        "import sys; from article_rules.rules.layers import open_rules; open_rules(sys.argv[1:]);"
        "assert not {'sqlalchemy', 'alembic'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program, base], check=True)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.unlink(), "no such rule base"),
        (lambda path: path.write_text("An essay."), "not a rule base"),
        (lambda path: path.write_text(""), "not a rule base"),
        (lambda path: (path.unlink(), path.mkdir()), "not a rule base"),
        (lambda path: (path.unlink(), execute(path, "CREATE TABLE t (c)")), "not a rule base"),
        (lambda path: os.truncate(path, 5000), "damaged"),
        (lambda path: os.truncate(path, path.stat().st_size - 9), "damaged"),
        (lambda path: execute(path, "DELETE FROM settings"), "damaged"),
        (lambda path: execute(path, "UPDATE alembic_version SET version_num = 'f00'"), "newer"),
        (lambda path: execute(path, "UPDATE shapes SET features = 'mood'"), "newer"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(base, spoil, message):
    spoil(base)
    with pytest.raises(ArticlesError, match=message) as raised:
        open_rules([base])
    assert str(base) in str(raised.value)


def test_damage_met_in_a_query(base):
    ((page,),) = execute(base, "SELECT rootpage FROM sqlite_master WHERE name = 'contexts'")
    ((size,),) = execute(base, "PRAGMA page_size")
    with base.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)
    rules = open_rules([base])
    with pytest.raises(ArticlesError, match="damaged"):
        match(rules, "car.")


def test_a_locked_rule_base_is_not_called_damaged(base, monkeypatch):
    monkeypatch.setattr(connection, "LOCK_SECONDS", 0)
    rules = open_rules([base])
    with closing(sqlite3.connect(base)) as writer:
        writer.execute("BEGIN EXCLUSIVE")
        for use in (lambda: open_rules([base]), lambda: match(rules, "car.")):
            with pytest.raises(ArticlesError, match=r"is locked by another program.*try again"):
                use()
    assert match(rules, "car.").applications[0, 0] == 3


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\lab\share\my rules.db"), "file:////lab/share/my%20rules.db"),
        (PureWindowsPath(r"C:\論\#1%.db"), "file:///C:/%E8%AB%96/%231%25.db"),
        (PurePosixPath("/home/a?.db"), "file:///home/a%3F.db"),
    ],
)
def test_a_uri_names_no_host(path, uri):
    assert connection.uri(path) == uri


def test_sqlite_takes_the_uri_of_a_path_with_two_slashes(base):
    address = connection.uri(PureWindowsPath(f"/{base}"))
    assert address.startswith("file:////")
    with closing(sqlite3.connect(f"{address}?mode=ro", uri=True)) as database:
        assert database.execute("SELECT count(*) FROM shapes").fetchone() == (4,)


def test_on_windows_a_rule_base_in_use_is_not_kept_open(base, monkeypatch):
    monkeypatch.setattr(connection, "sys", SimpleNamespace(platform="win32"))
    rules = open_rules([base])
    assert str(base) not in [file.path for file in psutil.Process().open_files()]
    os.truncate(base, 0)
    assert match(rules, "car.").applications[0, 0] == 3
    assert not connection.should_let_go(shipped.shipped("articles.db"), 1)
    assert not connection.should_let_go(base, connection.MOST_MEMORY_BYTES + 1)


@pytest.fixture
def add_revision(base, tmp_path_factory, monkeypatch):
    def add(*statements):
        folder = tmp_path_factory.mktemp("release") / "migrations"
        shutil.copytree(shipped.migrations_folder(), folder)
        (folder / "versions" / "9000_next.py").write_text(
            f"from alembic import op\nrevision, down_revision = '9000', '{revisions()[-1]}'\n"
            f"def upgrade():\n    for sql in {statements!r}:\n        op.execute(sql)\n"
        )
        monkeypatch.setattr(shipped, "migrations_folder", lambda: folder)

    return add


def test_an_older_rule_base_is_migrated(base, add_revision):
    add_revision("CREATE TABLE notes (text)", "UPDATE contexts SET applications = 30")
    assert match(open_rules([base]), "car.").applications[0, 0] == 30
    assert execute(base, "SELECT * FROM alembic_version") == [("9000",)]


@pytest.mark.parametrize("writable", [True, False])
def test_a_failed_migration_leaves_the_original(base, add_revision, monkeypatch, writable):
    add_revision("DROP TABLE examples", "NONSENSE" if writable else "SELECT 1")
    before, files = base.read_bytes(), set(base.parent.iterdir())
    monkeypatch.setattr(os, "access", lambda *_: writable)
    with pytest.raises(ArticlesError, match="could not be upgraded"):
        open_rules([base])
    assert (base.read_bytes(), set(base.parent.iterdir())) == (before, files)


def test_where_rules_come_from(base, tmp_path, monkeypatch):
    def names(sources=None):
        return [layer.path.name for layer in open_rules(sources).layers]

    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("ARTICLES_RULES", raising=False)
    monkeypatch.setattr(layers, "shipped", lambda name: base)
    assert names() == [base.name]
    shutil.copy(base, "articles.db")
    assert names() == ["articles.db", base.name]
    shutil.copy(base, "other.db")
    monkeypatch.setenv("ARTICLES_RULES", os.pathsep.join(["bundled", "other.db", ""]))
    assert names() == [base.name, "other.db"]
    assert names(["articles.db", tmp_path / "articles.db"]) == ["articles.db"]
