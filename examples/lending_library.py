# python: py2js
# bundle: no (it needs the engine beside it: test/sqlite/files.test.ts bundles it)
"""SQLite with `defer` to close the database, and `sql(t"...")` to keep what users typed out of the SQL."""

import sqlite3

from py2js.templates import sql

SCHEMA = """
    CREATE TABLE books (title TEXT PRIMARY KEY, copies INTEGER NOT NULL CHECK (copies >= 0));
    CREATE TABLE loans (reader TEXT NOT NULL, title TEXT NOT NULL);
"""


def lend(db: sqlite3.Connection, reader: str, title: str) -> None:
    try:
        with db:  # Both statements happen, or neither does.
            db.execute(sql(t"INSERT INTO loans VALUES ({reader}, {title})"))
            db.execute(sql(t"UPDATE books SET copies = copies - 1 WHERE title = {title}"))
    except sqlite3.IntegrityError:
        print(f"No copy of {title} is left for {reader}")


def main() -> None:
    db = sqlite3.connect(":memory:")
    defer db.close()
    db.row_factory = sqlite3.Row
    db.executescript(SCHEMA)
    with db:
        db.executemany("INSERT INTO books VALUES (?, ?)", [("Emma", 2), ("Ulysses", 1)])

    lend(db, "O'Hara", "Ulysses")
    lend(db, "Ada", "Ulysses")
    lend(db, "Robert'); DROP TABLE loans; --", "Emma")
    for loan in db.execute("SELECT reader, title, copies FROM loans JOIN books USING (title) ORDER BY title"):
        print(f"{loan['reader']} has {loan['title']} ({loan['copies']} left)")


main()
