# bundle: no (it needs the engine beside it: test/sqlite/files.test.ts bundles it)
import os
import sqlite3
import tempfile

from _attempt import attempt

with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "é #1.db")
    db, other = sqlite3.connect(path, timeout=0), sqlite3.connect(path, timeout=0)
    count = lambda: other.execute("select count(*) from t").fetchone()
    db.executescript("""
        create table t(id integer primary key, name text unique not null, check (name != 'bad'));
        create table child(parent references t(id) deferrable initially deferred);
    """)
    cursor = db.execute("/* first */ insert into t(name) values ('a')")
    print(cursor.lastrowid, cursor.rowcount, cursor.description, db.in_transaction, count())
    attempt(other.execute, "insert into t(name) values ('b')")
    other.rollback()
    db.commit()
    cursor = db.executemany("insert into t(name) values (?)", ((f"n{i}",) for i in range(200)))
    print(cursor.rowcount, cursor.lastrowid, db.total_changes, count())
    attempt(db.executemany, "select ?", [(1,)])
    for values in ("1, 'z'", "null, 'a'", "null, null", "null, 'bad'", "'x', 'y'"):
        attempt(db.execute, f"insert into t values ({values})")
    db.executescript("select 1")
    print(db.in_transaction, count())

    # Cursors that are dropped half read hold nothing up.
    print(other.execute("select * from t").fetchone(), db.execute("select * from t").fetchone())
    print(db.execute("update t set name = name || '!' returning id").fetchone())
    db.commit()
    db.execute("create table scratch(a)")
    db.execute("drop table scratch")
    db.execute("vacuum")

    try:
        with db:
            db.execute("delete from t")
            raise KeyError
    except KeyError:
        print(db.in_transaction, count())
    print(db.execute("pragma foreign_keys").fetchone(), db.execute("pragma recursive_triggers").fetchone())
    db.execute("pragma foreign_keys = on")
    try:
        with db:
            db.execute("insert into child values (999)")
    except sqlite3.IntegrityError as error:
        print(error, error.sqlite_errorcode, db.in_transaction)

    db.isolation_level = "immediate"
    db.execute("delete from t where id > 100")
    db.isolation_level = None
    print(db.in_transaction, count(), db.execute("delete from t where id > 50").rowcount, count())
    attempt(setattr, db, "isolation_level", "sometimes")
    attempt(setattr, db, "autocommit", 1)
    db.autocommit = False
    db.execute("delete from t where id > 10")
    db.commit()
    db.execute("delete from t")
    print(db.in_transaction, count())
    db.close()
    db.close()
    print(count())
    other.close()

    db = sqlite3.connect(path, autocommit=True)
    db.execute("begin")
    db.commit()
    print(db.in_transaction, db.autocommit)
    db.close()
    db = sqlite3.connect(f"file:{path.replace('#', '%23')}?mode=ro", uri=True)
    attempt(db.execute, "delete from t")
    db.close()
    attempt(sqlite3.connect, os.path.join(folder, "missing", "x.db"))
    print(os.listdir(folder))

    db, other = sqlite3.connect(path, timeout=0), sqlite3.connect(path, timeout=0)
    print(db.execute("pragma journal_mode = wal").fetchone(), db.execute('select "no column"').fetchone())
    other.execute("begin")
    before = count()
    with db:
        db.execute("insert into t(name) values (hex(zeroblob(9000000)))")
    print(count() == before, other.commit(), count() == before, sorted(os.listdir(folder)))
    db.close()
    other.close()
    with open(path, "w") as file:
        file.write("not a database" * 100)
    db = sqlite3.connect(path)
    attempt(db.execute, "select * from t")
    db.close()
