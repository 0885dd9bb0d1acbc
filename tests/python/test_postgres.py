"""`ratefiling publish`, against a real server on loopback."""

import hashlib
import importlib.util
import os
import shutil
import socket
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import psycopg
import pytest
from click.testing import CliRunner

from ratefiling.cli import main
from ratefiling.results.publishing import postgres
from ratefiling.results.publishing.postgres_ownership import FIRST_COMMENTS
from ratefiling.results.publishing.results_file import tables_in
from released_support import unpack
from support import program

PASSWORD = "made-up-Xq7word"
FIRST_MARK = "constraint published_by_ratefiling check (true)"
# Three tables as release 0.1.0 made them, with fewer columns.
FIRST_RELEASE = f"""
    create schema ratefiling;
    create table ratefiling.filings (filing_id text, {FIRST_MARK});
    create table ratefiling.figures (filing_id text, value double precision, {FIRST_MARK});
    create table ratefiling.glossary (quantity text, {FIRST_MARK});
    create index on ratefiling.filings (filing_id);
    create index on ratefiling.figures (filing_id);
    comment on table ratefiling.filings is
        'One row per filing that has results. Join it to any other table on filing_id.';
    comment on table ratefiling.figures is
        'Every figure of the method, one row each. The table glossary says what each quantity is.';
    comment on table ratefiling.glossary is
        'What each quantity of the table figures is. One row per quantity.';
    comment on column ratefiling.figures.value is 'Made up';
    insert into ratefiling.filings values ('a'), ('b');
    insert into ratefiling.figures values ('a', 1), ('b', 1);
    insert into ratefiling.glossary values ('earlier');
"""


@pytest.fixture(scope="module")
def port():
    programs = Path(program("/usr/lib/postgresql/*/bin/initdb", "initdb")).resolve().parent
    user = "nobody" if os.geteuid() == 0 else None  # The server refuses to run as root.
    with socket.create_server(("127.0.0.1", 0)) as probe:
        free = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:  # pytest's own folders are closed to other users.

        def run(name, *arguments):
            subprocess.run([programs / name, "-D", "data", *arguments], cwd=folder, user=user, check=True)

        Path(folder, "password").write_text(PASSWORD)
        for path in (folder, Path(folder, "password")) if user else ():
            shutil.chown(path, user)
        run("initdb", "-U", "owner", "--pwfile=password", "--auth=scram-sha-256", "-E", "UTF8", "--no-locale", "-N")
        options = f"-h 127.0.0.1 -p {free} -c unix_socket_directories= -c fsync=off"
        run("pg_ctl", "-l", "log", "-o", options, "start")
        try:
            yield free
        finally:
            run("pg_ctl", "-m", "immediate", "stop")


def url(port, user="owner", password=PASSWORD, database="postgres"):
    return f"postgresql://{user}:{password}@127.0.0.1:{port}/{database}"


@pytest.fixture
def server(port):
    with psycopg.connect(url(port), autocommit=True) as connection:
        yield connection
        connection.execute("drop schema if exists ratefiling cascade")


def publish(results, dsn, *more):
    done = CliRunner().invoke(
        main, ["publish", "--results", str(results), "--postgres", dsn, *more], catch_exceptions=False
    )
    assert "Xq7" not in done.output
    return done


def made_up(folder, value, *filing_ids, then=""):
    folder.mkdir()
    with duckdb.connect(folder / "results.duckdb") as connection:
        connection.execute("create table filings as select unnest(?) as filing_id", [filing_ids])
        connection.execute("create table figures as select filing_id, ?::double as value from filings", [value])
        connection.execute(f"create table glossary as select 'x' as quantity; {then}")
    return folder


def figures(server):
    return server.execute("select filing_id, value from ratefiling.figures order by 1").fetchall()


def test_every_table_arrives_exactly_with_its_descriptions(shipped_run, port, server):
    out, _ = shipped_run
    for _ in range(2):
        assert publish(out, url(port)).exit_code == 0
    with duckdb.connect(out / "results.duckdb", read_only=True) as source:
        tables = tables_in(source, "main", "inputs")
        assert {"figures", "call_data"} <= {table.name for table in tables}
        for table in tables:
            name = f"ratefiling.{'inputs_' * (table.schema == 'inputs')}{table.name}"
            expected = source.execute(f"from {table.path}").fetchall()
            assert sorted(map(repr, server.execute(f"select * from {name}"))) == sorted(map(repr, expected))
            described = "select col_description(%(t)s::regclass, n) from generate_series(0, %(n)s::int) as n order by n"
            descriptions = [text for (text,) in server.execute(described, {"t": name, "n": len(table.columns)})]
            assert descriptions == [table.description, *(column.description for column in table.columns)]


def test_only_the_runs_filings_are_replaced(tmp_path, port, server):
    publish(made_up(tmp_path / "1", 1, "a", "b", then="create table retired as from filings"), url(port))
    done = publish(made_up(tmp_path / "2", 2, "b", "c"), url(port))
    assert "Published 2 filings" in done.output
    assert figures(server) == [("a", 1), ("b", 2), ("c", 2)]
    assert server.execute("table ratefiling.retired").fetchall() == [("a",)]
    assert server.execute("table ratefiling.glossary").fetchall() == [("x",)]


def test_a_later_releases_column_is_added_under_a_users_view(tmp_path, port, server):
    publish(made_up(tmp_path / "1", 1, "a"), url(port))
    server.execute("create view ratefiling.mine as select value from ratefiling.figures")
    later = "alter table figures add column share decimal(5, 2) default 1.5"
    assert publish(made_up(tmp_path / "2", 2, "b", then=later), url(port)).exit_code == 0
    assert server.execute("select share from ratefiling.figures order by filing_id").fetchall() == [(None,), (1.5,)]
    assert server.execute("select count(*) from ratefiling.mine").fetchone() == (2,)


def test_odd_text_stays_text(tmp_path, port, server):
    texts = ["", None, "\\.", "\\N", 'a "b",\r\nc', "'); drop table x; --", "100% é€"]
    folder = made_up(tmp_path / "1", 1, "a")
    with duckdb.connect(folder / "results.duckdb") as connection:
        connection.execute("create table notes as select unnest(?) as note", [texts])
        connection.execute("comment on table notes is '5% of {it''s}'")
    assert publish(folder, url(port), "--schema", 'Odd "%s name').exit_code == 0
    assert [note for (note,) in server.execute('table "Odd ""%s name".notes')] == texts


def test_a_failure_halfway_changes_nothing(tmp_path, port, server):
    publish(made_up(tmp_path / "1", 1, "a"), url(port))
    server.execute("alter table ratefiling.filings add constraint no_b check (filing_id != 'b')")
    done = publish(made_up(tmp_path / "2", 2, "a", "b"), url(port))
    assert done.exit_code == 3
    assert "no_b" in done.output
    assert figures(server) == [("a", 1)]


def test_a_reader_in_a_transaction_does_not_hold_it_up(tmp_path, port, server):
    publish(made_up(tmp_path / "1", 1, "a"), url(port))
    with server.transaction():
        figures(server)
        assert publish(made_up(tmp_path / "2", 2, "a"), url(port) + "?options=-clock_timeout%3D2s").exit_code == 0
    assert figures(server) == [("a", 2)]


def test_publishes_at_once_take_turns(tmp_path, port, server):
    folders = [made_up(tmp_path / str(value), value, "a", "b") for value in range(6)]
    dsn = url(port) + "?options=-cdefault_transaction_isolation%3Dserializable"
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda folder: postgres.publish(folder, dsn, "ratefiling"), folders))
    assert figures(server) in [[("a", value), ("b", value)] for value in range(6)]


def test_a_user_who_owns_only_the_schema_can_publish(tmp_path, port, server):
    server.execute(f"create role loader login password '{PASSWORD}'; create schema ratefiling authorization loader")
    assert publish(made_up(tmp_path / "1", 1, "a"), url(port, "loader")).exit_code == 0
    assert figures(server) == [("a", 1)]


def test_a_users_own_table_of_the_same_name_is_refused(tmp_path, port, server):
    server.execute("create schema ratefiling; create table ratefiling.glossary as select 'mine' as quantity")
    done = publish(made_up(tmp_path / "1", 1, "a"), url(port))
    assert done.exit_code == 2
    assert "didn't make: glossary" in done.output
    assert server.execute("table ratefiling.glossary").fetchall() == [("mine",)]


def rows_of(server, name):
    return sorted(map(repr, server.execute(f"select * from only {name}")))


@pytest.fixture(params=["this release", "0.1.0"])
def published(request, tmp_path, port, server):
    """Filings a and b, with the value 1."""
    if request.param == "0.1.0":
        server.execute(FIRST_RELEASE)
    else:
        described = "comment on table figures is 'Made up'; comment on column figures.value is 'Made up'"
        assert publish(made_up(tmp_path / "1", 1, "a", "b", then=described), url(port)).exit_code == 0
    server.execute("set search_path = ratefiling")
    yield
    server.execute("drop schema if exists other cascade")


@pytest.fixture
def later(tmp_path):
    """Filing a, with the value 2, a new column and a new table."""
    more = "alter table figures add column decimals integer default 4; create table added as from filings"
    return made_up(tmp_path / "later", 2, "a", then=more)


def snapshot(name, source="figures", including="all"):
    return f"create table {name} (like {source} including {including}); insert into {name} table {source};"


@pytest.mark.parametrize(
    "making",
    [
        snapshot("mine"),
        snapshot("mine") + "comment on table mine is 'As filed'",
        snapshot("mine", including="constraints"),
        snapshot("first") + "alter table first rename to mine",
        "alter table figures rename to mine",
        "alter table figures rename to mine; alter index figures_filing_id_idx rename to mine_filing_id_idx",
    ],
)
def test_a_copied_or_renamed_table_is_left_alone(published, later, port, server, making):
    server.execute(making)
    for _ in range(2):
        assert publish(later, url(port)).exit_code == 0
    assert rows_of(server, "mine") == ["('a', 1.0)", "('b', 1.0)"]
    assert ("a", 2) in figures(server)


@pytest.mark.parametrize("including", ["all", "constraints"])
@pytest.mark.parametrize("name", ["figures", "added", "other.figures"])
def test_a_copy_under_a_result_s_name_is_refused(published, later, port, server, name, including):
    server.execute("create schema other; alter table figures rename to earlier")
    server.execute(snapshot(name, "earlier", including))
    done = publish(later, url(port), "--schema", "other" if "." in name else "ratefiling")
    assert (done.exit_code, f"didn't make: {name.split('.')[-1]}." in done.output) == (2, True)
    assert rows_of(server, name) == ["('a', 1.0)", "('b', 1.0)"]


def test_a_table_renamed_to_another_result_s_name_is_left_alone(published, later, port, server):
    server.execute("alter table figures rename to class_rates")
    assert publish(later, url(port)).exit_code == 0
    assert rows_of(server, "class_rates") == ["('a', 1.0)", "('b', 1.0)"]


def test_a_table_that_inherits_keeps_its_rows_and_columns(published, later, tmp_path, port, server):
    server.execute("create table mine () inherits (figures); insert into mine values ('a', 7)")
    assert publish(made_up(tmp_path / "2", 2, "a"), url(port)).exit_code == 0
    done = publish(later, url(port))
    assert (done.exit_code, "mine no inherit" in done.output) == (2, True)
    server.execute(done.output.partition("First run: ")[2])
    assert publish(later, url(port)).exit_code == 0
    assert rows_of(server, "mine") == ["('a', 7.0)"]


def test_a_foreign_key_does_not_carry_the_delete_into_a_users_table(published, later, port, server):
    key = "alter table mine add constraint key foreign key (id) references filings (filing_id) "
    server.execute("alter table filings add unique (filing_id); create table mine as select 'a' as id")
    server.execute(key + "on delete cascade")
    done = publish(later, url(port))
    assert (done.exit_code, "your table mine" in done.output) == (2, True)
    server.execute("alter table mine drop constraint key;" + key + done.output.split("`")[-2])
    assert publish(later, url(port)).exit_code == 0
    assert rows_of(server, "mine") == ["('a',)"]


def assert_replaced(server, schema="ratefiling"):
    assert rows_of(server, f"{schema}.figures") == ["('a', 2.0, 4)", "('b', 1.0, None)"]
    assert rows_of(server, f"{schema}.added") == ["('a',)"]
    assert rows_of(server, f"{schema}.glossary") == ["('x',)"]


@pytest.mark.parametrize("options", [[], ["--no-comments"]])
def test_a_dump_and_restore_keeps_whose_table_is_whose(published, later, port, server, options):
    server.execute(snapshot("mine"))
    programs = Path(program("/usr/lib/postgresql/*/bin/pg_dump", "pg_dump")).resolve().parent
    dump = subprocess.check_output([programs / "pg_dump", "-Fc", "-n", "ratefiling", *options, url(port)])
    server.execute("drop schema ratefiling cascade")
    subprocess.run([programs / "pg_restore", "-d", url(port)], input=dump, check=True)
    assert publish(later, url(port)).exit_code == 0
    assert_replaced(server)
    assert rows_of(server, "mine") == ["('a', 1.0)", "('b', 1.0)"]


def test_a_renamed_schema_and_a_reworded_comment_disown_nothing(published, later, port, server):
    server.execute("comment on table figures is 'Reworded'; alter schema ratefiling rename to other")
    assert publish(later, url(port), "--schema", "other").exit_code == 0
    assert_replaced(server, "other")


def test_a_publication_of_all_tables_allows_the_deletes(published, later, port, server):
    server.execute("create publication everything for all tables")
    try:
        assert [publish(later, url(port)).exit_code for _ in range(2)] == [0, 0]
    finally:
        server.execute("drop publication everything")
    assert_replaced(server)


def test_the_mark_hides_no_row_and_shows_none(published, later, port, server):
    publish(later, url(port))
    with server.transaction(force_rollback=True):
        server.execute("create role reader; grant usage on schema ratefiling to reader")
        server.execute("grant select on figures to reader; alter table figures enable row level security")
        server.execute("create policy mine on figures using (filing_id = 'b'); set local role reader")
        assert figures(server) == [("b", 1)]


def test_the_stored_results_of_the_first_release_are_published(tmp_path, port, server):
    out = unpack(tmp_path) / "out"
    assert publish(out, url(port)).exit_code == 0
    with duckdb.connect(out / "results.duckdb", read_only=True) as source:
        expected = source.execute("from figures").fetchall()
        comments = {postgres._name(table): table.description for table in tables_in(source, "main", "inputs")}
    assert rows_of(server, "ratefiling.figures") == sorted(map(repr, expected))
    assert {name: hashlib.sha256(text.encode()).hexdigest()[:8] for name, text in comments.items()} == FIRST_COMMENTS


def test_a_refused_connection_is_explained_without_the_password(tmp_path, port):
    folder = made_up(tmp_path / "1", 1, "a")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        for dsn, cause in {
            url(port, password="wrongXq7"): "refused the user name or the password",
            url(port, user=f"owner%3A{PASSWORD}"): "refused the user name or the password",
            url(port, database=PASSWORD): "no such database",
            url(deaf.getsockname()[1]): "No server answers",
        }.items():
            done = publish(folder, dsn)
            assert done.exit_code == 3
            assert cause in done.output


@pytest.mark.parametrize(
    "arguments",
    [
        ["postgres//me:Xq7@127.0.0.1/db"],
        ["postgresql://me:a@Xq7@127.0.0.1/db"],
        ["postgresql://me:Xq7/a@127.0.0.1/db"],
        ["postgresql://me:Xq7%zz@127.0.0.1/db"],
        ["host=127.0.0.1 password=a Xq7"],
        ["host=127.0.0.1 password='Xq7"],
        ["host=127.0.0.1", "password=Xq7"],
        ["host=127.0.0.1", "--password=Xq7"],
        ["host=127.0.0.1", "--results", "postgresql://me:Xq7@127.0.0.1/db"],
        ["host=127.0.0.1", "--schema", "x" * 64],
    ],
)
def test_mistyped_arguments_are_refused_without_the_password(tmp_path, monkeypatch, arguments):
    monkeypatch.setattr(psycopg, "connect", lambda *_, **__: pytest.fail("It tried to connect."))
    assert publish(made_up(tmp_path / "1", 1, "a"), *arguments).exit_code == 2


def test_a_missing_driver_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    done = publish(tmp_path, "host=127.0.0.1")
    assert done.exit_code == 3
    assert "ratefiling[postgres]" in done.output
