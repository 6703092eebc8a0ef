from _host_sockets import *
