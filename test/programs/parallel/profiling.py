# bundle: no (cProfile needs `py2js run`)
import cProfile
import io
import pstats
import tempfile
import time


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


class Sleeper:
    def nap(self):
        time.sleep(0.3)


def main():
    Sleeper().nap()
    return fib(10)


profile = cProfile.Profile()
print(profile.runcall(main))
with profile:
    fib(1)
    try:
        cProfile.Profile().enable()
    except ValueError as error:
        print(error)

report = io.StringIO()
stats = pstats.Stats(profile, stream=report)
ours = {(name, line): row for (file, line, name), row in stats.stats.items() if file == __file__}
print({place: row[1] for place, row in sorted(ours.items())})
print(ours["main", 18][3] >= ours["nap", 14][3] > 0, [name for _, _, name in ours["nap", 14][4]])
stats.strip_dirs().sort_stats("cumulative").print_stats()
print("profiling.py:14(nap)" in report.getvalue())

with tempfile.TemporaryDirectory() as folder:
    stats.dump_stats(f"{folder}/saved.prof")
    print(pstats.Stats(f"{folder}/saved.prof").stats == stats.stats)
