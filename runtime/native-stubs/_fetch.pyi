from _host_sockets import *

EXTENSIONS: bool
IN_BROWSER: bool
