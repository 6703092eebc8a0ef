import plistlib
import xml.etree.ElementTree as ET
import xmlrpc.client
from xml.dom import minidom
from xml.parsers import expat

DOCUMENT = """<?xml version="1.0" encoding="%s"?>
<!DOCTYPE shop [
  <!ELEMENT shop (item+, (a | b)?)>
  <!ATTLIST item kind (new|old) "new" codes NMTOKENS #IMPLIED>
  <!ENTITY owner "Zo&#235; <b>&amp;</b> co">
]>
<shop xmlns:p="urn:prices"><!-- open --><?sort by name?>\r
  <item p:cost="1&lt;2\n3" codes=" a  b ">caf\xe9 &owner;<![CDATA[<raw>]]></item><item kind='old'/>
</shop>"""


def events(data, size):
    seen = []
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.SetReparseDeferralEnabled(False)
    for name in "StartElement EndElement StartNamespaceDecl Comment ProcessingInstruction ElementDecl AttlistDecl".split():
        setattr(parser, name + "Handler", lambda *args, name=name: seen.append((name, *args)))
    text = []
    parser.CharacterDataHandler = text.append
    for start in range(0, len(data), size):
        parser.Parse(data[start : start + size])
    parser.Parse(b"", True)
    return seen, "".join(text)


whole = events((DOCUMENT % "utf-8").encode(), 1000)
print(*whole[0], repr(whole[1]), sep="\n")
print([events((DOCUMENT % name).encode(name), 1) == whole for name in ["utf-8", "utf-16", "iso-8859-1"]])
print(ET.tostring(ET.fromstring(DOCUMENT % "utf-8")))
print(repr(minidom.parseString(DOCUMENT % "utf-8").toxml()))

laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
for bad in [
    "",
    "text",
    "<a>",
    "<a><b></a>",
    "<a b='1' b='2'/>",
    "<a b=1/>",
    "<a>\n  &nope;</a>",
    "<a>x & y</a>",
    "<a>&#0;</a>",
    "<a>]]></a>",
    "<a/><b/>",
    "<p:a/>",
    "<a><!-- -- --></a>",
    "<a><![CDATA[x",
    "<a b='",
    " <?xml version='1.0'?><a/>",
    b"<a>\xff</a>",
    '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>',
    '<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</a>',
    '<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]><a>&e;</a>',
    f'<!DOCTYPE a [<!ENTITY e0 "{"ha" * 500}">{laughs}]><a>&e9;</a>',
]:
    try:
        ET.fromstring(bad)
    except ET.ParseError as error:
        print(error)

print(plistlib.loads(plistlib.dumps({"list": [1, 2.5, True], "data": b"\0"})))
print(xmlrpc.client.loads(xmlrpc.client.dumps((1, {"a": ["<"]}), "add")))
