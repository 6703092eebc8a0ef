import atexit
import os
import signal
import subprocess
import tempfile
import time

atexit.register(print, "last")
atexit.register(print, "second to", "last")

print(subprocess.run(["sh", "-c", "cat; echo err >&2; exit 3"], input="in", capture_output=True, text=True))
print(subprocess.check_output("echo a; echo b >&2; echo $X; pwd", shell=True, stderr=subprocess.STDOUT, env={"X": "x"}, cwd="/"))
print(len(subprocess.check_output(["cat"], input=b"x" * 1_000_000)), flush=True)
print(os.system("echo inherited; exit 1"))

for options in ({"args": ["no-such-program"]}, {"args": ["false"], "check": True}, {"args": ["sleep", "5"], "timeout": 0.05}):
    try:
        subprocess.run(**options)
    except (OSError, subprocess.SubprocessError) as error:
        print(type(error).__name__, str(error).partition(" after ")[0])

with subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as child:
    print("there and back", file=child.stdin, flush=True)
    print(child.stdout.readline().strip(), child.poll())
    child.terminate()
    print(child.wait())

with tempfile.TemporaryFile() as file, subprocess.Popen(["printf", "b\na\n"], stdout=subprocess.PIPE) as first:
    subprocess.run(["sort"], stdin=first.stdout, stdout=file)
    file.seek(0)
    print(file.read())

heard = []
for number in (signal.SIGUSR1, signal.SIGALRM):
    signal.signal(number, lambda number, frame: heard.append(signal.Signals(number).name))
signal.raise_signal(signal.SIGUSR1)
subprocess.run(["sh", "-c", f"kill -USR1 {os.getpid()}"])
signal.setitimer(signal.ITIMER_REAL, 0.05)
while len(heard) < 3:
    time.sleep(0.01)
print(sorted(heard))
