from _tour import show


@show
def use_email():
    import email.message

    m = email.message.EmailMessage()
    m["Subject"] = "Grüße"
    m.set_content("hi")
    return m.as_string()


@show
def use_html():
    import html.parser

    tags = []
    p = html.parser.HTMLParser()
    p.handle_starttag = lambda *tag: tags.append(tag)
    p.feed("<a href='x&amp;'>")
    return tags


@show
def use_http():
    import http.cookies

    return http.HTTPStatus(404).phrase, http.cookies.SimpleCookie("a=1")["a"].value


@show
def use_ipaddress():
    import ipaddress

    return ipaddress.ip_address("10.0.0.9") in ipaddress.ip_network("10.0.0.0/28")


@show
def use_mimetypes():
    import mimetypes

    return mimetypes.MimeTypes().guess_type("a.html")


@show
def use_urllib():
    import urllib.parse

    return urllib.parse.urlsplit("https://example.org/a?b=1").query, urllib.parse.quote("a b")


@show
def use_wave():
    import io
    import wave

    f = io.BytesIO()
    w = wave.open(f, "wb")
    w.setparams((1, 2, 8000, 0, "NONE", ""))
    w.writeframes(bytes(4))
    w.close()
    return f.getvalue()[:12]


@show
def use_wsgiref():
    import wsgiref.headers

    return str(wsgiref.headers.Headers([("A", "1")]))


@show
def use_xml():
    import xml.etree.ElementTree as tree

    root = tree.Element("a", x="1")
    tree.SubElement(root, "b").text = "<t>"
    return root.find("b").text, tree.tostring(root)


@show
def use_pyexpat():
    import pyexpat

    names = []
    parser = pyexpat.ParserCreate()
    parser.StartElementHandler = lambda name, attributes: names.append((name, attributes, parser.CurrentLineNumber))
    parser.Parse("<a>\n<b c='d'/></a>", True)
    return names


@show
def use_nturl2path():
    import warnings

    with warnings.catch_warnings(action="ignore"):
        import nturl2path
    return nturl2path.url2pathname("///C:/a%20b/c")
