# bundle: no (it needs the engine beside it: test/sqlite/files.test.ts bundles it)
import datetime
import sqlite3
import warnings
from collections.abc import Sequence
from decimal import Decimal

from _attempt import attempt

db = sqlite3.connect(":memory:")
one = lambda *args: db.execute(*args).fetchone()
for value in (None, True, 0, 2**53 + 1, 2**63 - 1, -(2**63), 2.0, -0.0, 1e300, float("inf"), float("nan"), "",
              "a\0b", "\ufeffé😀", "'; DROP TABLE t; --", b"", b"\0\xff", bytearray(b"x"), memoryview(b"yz")):
    print(ascii(one("select ?1, typeof(?1)", (value,))))
for value in (2**63, -(2**63) - 1, [], Decimal(1), "\ud800"):
    attempt(one, "select ?", (value,))
print(len(one("select ?", (b"x" * 30_000_000,))[0]))

attempt(one, "select :a, @b, $c, :a, ':d', 1 as \"?\" -- ?", {"a": 1, "b": 2, "c": 3, "extra": 4})
attempt(one, "select ?3, ?", [1, 2, 3, 4])
for sql, parameters in (("select ?", ()), ("select 1", (1,)), ("select ?", {}), ("select :a", {}), ("select ?", 5),
                        ("select 1; select 2", ()), ("select 1; -- end", ()), ("", ()), ("select\0", ()),
                        ("selec", ()), ("select * from nowhere", ()), (b"select 1", ())):
    attempt(one, sql, parameters)

db.row_factory = sqlite3.Row
cursor = db.execute("select 1 as a, 2.0 as a, 'x' as __proto__, null as Name")
row = cursor.fetchone()
print(cursor.description, row.keys(), tuple(row), row["A"], row[-1], row[1:3], dict(row), isinstance(row, Sequence))
print(one("select 1 as a") == one("select 1 as a"), one("select 1 as a") == one("select 1 as b"), row == tuple(row))
for key in ("missing", 9, 1.5):
    attempt(row.__getitem__, key)
db.row_factory = lambda cursor, row: {column[0]: value for column, value in zip(cursor.description, row)}
print(db.execute("select 1 as n union select 2").fetchall())
db.row_factory = None

attempt(one, "select cast(x'41ff' as text) as t")
for db.text_factory in (bytes, bytearray, lambda data: data.decode("latin-1"), str):
    attempt(one, "select 'é', cast(x'41ff' as text), x'00'")

cursor = db.execute("with recursive n(i) as (select 1 union all select i + 1 from n) select i from n")
cursor.arraysize = 2
print(cursor.fetchmany(), next(cursor), cursor.fetchmany(100)[-1], cursor.rowcount)
cursor.close()
attempt(cursor.fetchone)


class Point:
    def __conform__(self, protocol):
        return "1;2" if protocol is sqlite3.PrepareProtocol else None


sqlite3.register_adapter(Decimal, str)
sqlite3.register_converter("money", lambda data: Decimal(data.decode()))
sqlite3.register_converter("POINT", lambda data: data.split(b";"))
typed = sqlite3.connect(":memory:", detect_types=sqlite3.PARSE_DECLTYPES | sqlite3.PARSE_COLNAMES)
typed.execute("create table t(price money(10, 2), place point not null, day date, plain)")
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    typed.execute("insert into t values (?, ?, ?, 7)", (Decimal("1.25"), Point(), datetime.date(2024, 2, 29)))
    print(typed.execute("select * from t").fetchall(), [warning.category.__name__ for warning in caught])
cursor = typed.execute('select price as place, plain as price, price + 1, plain as "n [money]", null as "x [point]" from t')
print(cursor.fetchall(), [column[0] for column in cursor.description])
print(typed.execute("pragma user_version").fetchall(), typed.execute("select price from t where 0").fetchall())
print(*typed.iterdump(), sep="\n")
print([sqlite3.complete_statement(text) for text in (
    "select 1", "select 1; -- x", "select ';", "select 1; /*", "create trigger t after insert on a begin select 1;",
    "create trigger t after insert on a begin select 1; end;")])
print(sqlite3.SQLITE_CONSTRAINT_UNIQUE, sqlite3.paramstyle, sqlite3.IntegrityError.__mro__)
typed.close()
db.close()
attempt(one, "select 1")
