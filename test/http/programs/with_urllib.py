import gzip
import http.client
import json
import urllib.request
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode

from _shared import BASE, CHARSETS, CLOSED, FAULTS, show

with urllib.request.urlopen(BASE + "/echo?x=1") as reply:
    show(reply.status, reply.reason, reply.url, reply.headers["content-type"], json.load(reply))
request = urllib.request.Request(BASE, b"a=1", {"X-One": "1"}, method="PUT")
show(urllib.request.urlopen(request).read(), urllib.request.urlopen(BASE + "/size", iter([b"ab", b"0\r\n\r\n"])).read())
show(urllib.request.urlopen(BASE + "/redirect?code=302&to=/echo").geturl(), list(urllib.request.urlopen(BASE + "/lines")))
show(gzip.decompress(urllib.request.urlopen(BASE + "/gzip").read()), len(urllib.request.urlopen(BASE + "/big").read()))
show(len(urllib.request.urlopen(BASE + "/big?chunked").read()))
reply = urllib.request.urlopen(f"{BASE}/text?{urlencode(CHARSETS[1])}")
show(reply.read().decode(reply.headers.get_content_charset()))
for url in [*FAULTS, BASE + "/status?code=404", BASE + "/hang"]:
    try:
        show(urllib.request.urlopen(url, timeout=0.2 if "hang" in url else 30).read())
    except HTTPError as error:
        show(error.code, error.read())
    except URLError as error:
        show(error)
    except (http.client.HTTPException, OSError) as error:
        show(type(error).__name__)

connection = http.client.HTTPConnection(BASE[7:])
for method in "GET", "HEAD", "POST":
    connection.request(method, "/echo")
    show(connection.getresponse().read())
