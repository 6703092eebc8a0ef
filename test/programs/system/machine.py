# bundle: no (it imports much of the library, to show that it loads)
import gc
import http.client
import locale
import os
import platform
import pwd
import resource
import select
import socket
import sys
import sysconfig

print(platform.system() == os.uname().sysname, platform.python_version_tuple()[0], sysconfig.get_config_var("no such"))
print(repr(pwd.getpwuid(0)).startswith("pwd.struct_passwd(pw_name='root'"))
print(pwd.getpwuid(0).pw_name, pwd.getpwnam("root").pw_uid, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss > 0)
print(locale.setlocale(locale.LC_ALL, "C"), locale.format_string("%.2f", 1234.5, grouping=True), locale.atoi("12"))
try:
    locale.setlocale(locale.LC_ALL, "xx_XX")
except locale.Error as error:
    print(error)

print(socket.inet_aton("1.2.3"), socket.inet_ntop(socket.AF_INET6, bytes(15) + b"\1"), socket.htons(1), http.client.responses[404])
gc.disable()
print(gc.isenabled(), sys.maxsize, sys.float_info.epsilon, sys.getsizeof(2**30), sys.getsizeof("abc"))

reader, writer = os.pipe()
os.set_blocking(writer, False)
print(select.select([reader], [], [], 0.01)[0], os.write(writer, bytes(100_000)), select.select([reader], [], [])[0] == [reader])
try:
    os.write(writer, b"x")
except BlockingIOError as error:
    print(error)
