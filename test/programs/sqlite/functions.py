# bundle: no (it needs the engine beside it: test/sqlite/files.test.ts bundles it)
import sqlite3

from _attempt import attempt


class Joined:
    def __init__(self):
        self.parts = []

    def step(self, value):
        self.parts.append(str(10 // value))

    def finalize(self):
        return "+".join(self.parts)


class Logging(sqlite3.Connection):
    def rows(self, sql):
        return self.execute(sql).fetchall()


db = sqlite3.connect(":memory:", factory=Logging)
db.create_function("show", -1, lambda *args: repr(args))
db.create_function("same", 1, lambda value: value, deterministic=True)
db.create_function("evaluate", 1, lambda name: {"big": 2**62 + 1, "list": [], "true": True}[name])
db.create_function("nested", 1, lambda n: db.rows(f"select joined(n) from t where n <= {n}")[0][0])
db.create_aggregate("joined", 1, Joined)
db.executescript("create table t(g, n); insert into t values ('a', 1), ('a', 2), ('b', 5); create index i on t(same(n))")
for sql in (
    "select show(), show(1, 2.0, 'é', x'00', null, 9223372036854775807)",
    "select same(2.0), same(x''), same(''), same(null), evaluate('big'), evaluate('true')",
    "select same(1, 2)",
    "select evaluate('list')",
    "select evaluate('missing')",
    "select g, joined(n), joined(n + 1) from t group by g",
    "select joined(n) from t where 0",
    "select joined(n - 2) from t",
    "select joined(n) from t",
    "select nested(n), (select joined(u.n) from t u where u.n >= t.n) from t",
    "create index j on t(show(n))",
):
    attempt(db.rows, sql)
cursor = db.execute("select evaluate(column1) from (values ('true'), ('big'), ('missing'))")
for _ in range(3):
    attempt(cursor.fetchone)
db.close()
