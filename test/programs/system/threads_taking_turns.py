# python: py2js
import threading

ping, pong = threading.Event(), threading.Event()


def player():
    ping.set()
    try:
        pong.wait()
    except RuntimeError as error:
        print(str(error).partition(". ")[0])


threading.Thread(target=player).start()
ping.wait()
pong.set()
print("main goes on")
