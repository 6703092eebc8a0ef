# python: py2js
import interpreters
from concurrent import interpreters as standard

print(interpreters.create is standard.create)
secret = 1
worker = interpreters.create()
worker.prepare_main(size=10)
worker.exec("total = sum(n * n for n in range(size))")
worker.exec("print(total, 'secret' in globals())")
try:
    worker.exec("1 / 0")
except standard.ExecutionFailed as failure:
    print(failure.excinfo.type.__name__)
worker.close()
print("total" in globals())
