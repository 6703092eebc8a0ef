"""Following HTML as a browser's tokenizer would, to know what a value would land in."""

SPACE = " \t\n\r\f"
RAW_TEXT = ("script", "style", "xmp", "iframe", "noembed", "noframes", "plaintext")
URL_ATTRIBUTES = (
    *("href", "xlink:href", "src", "action", "formaction", "data", "poster", "background", "cite", "codebase", "ping"),
    *("to", "from", "by", "values"),  # With these, SVG can animate a link.
)
PASSIVE_DATA = ("data:image/", "data:audio/", "data:video/", "data:font/")
NAMED_REFERENCES = {"colon;": ":", "Tab;": "\t", "NewLine;": "\n", "semi;": ";"}

# What each state that cannot hold a value is called in an error.
UNSAFE = {
    "open": "a tag name",
    "tag name": "a tag name",
    "tag": "an attribute name",
    "name": "an attribute name",
    "after name": "an attribute name",
    "before value": "an unquoted attribute",
    "unquoted": "an unquoted attribute",
    "declaration": "a declaration",
    "comment": "a comment",
}


def decode_reference(text: str) -> str:
    """Resolve the character reference, if any, that `text` starts with after its `&`."""
    for name, character in NAMED_REFERENCES.items():
        if text.startswith(name):
            return character + text.removeprefix(name)
    base, start = (16, 2) if text[:2] in ("#x", "#X") else (10, 1)
    rest = text[start:].lstrip("0123456789abcdefABCDEF" if base == 16 else "0123456789")
    digits = text[start : len(text) - len(rest)]
    if not text.startswith("#") or not digits:
        return "&" + text
    return chr(min(int(digits.lstrip("0")[:8] or "0", base), 0x10FFFF)) + rest.removeprefix(";")


def script_scheme(attribute: str, value: str) -> str | None:
    """Return the scheme of a URL that would run code."""
    first, *references = value.split("&")
    decoded = first + "".join(map(decode_reference, references))
    squeezed = "".join(character for character in decoded if character > " ").lower()
    for url in squeezed.split(";") if attribute == "values" else [squeezed]:
        passive = url.startswith(PASSIVE_DATA) and "xml" not in url.partition(",")[0]
        if url.startswith(("javascript:", "vbscript:", "data:")) and not passive:
            return url.partition(":")[0]
    return None


class Context:
    def __init__(self) -> None:
        self.state = "text"
        self.tag = self.attribute = self.quote = ""
        # The text so far of the current attribute value, comment or raw element.
        self.content = ""
        # The expression of the last value in the current attribute.
        self.expression: str | None = None

    def accept_value(self, expression: str) -> None:
        """Raise ValueError if escaping would not make a value harmless here."""
        place = f"a <{self.tag}> element" if self.state == "raw" else UNSAFE.get(self.state)
        if self.state == "quoted":
            self.expression = expression
            if self.attribute.startswith("on") or self.attribute == "srcdoc" or (self.tag, self.attribute) == ("script", "src"):
                place = f"the {self.attribute!r} attribute of <{self.tag}>"
        if place is not None:
            raise ValueError(f"html() cannot safely put {{{expression}}} in {place}")

    def check_url(self) -> None:
        expression, self.expression = self.expression, None
        if expression is not None and self.attribute in URL_ATTRIBUTES and (scheme := script_scheme(self.attribute, self.content)):
            raise ValueError(f"html() cannot safely put {{{expression}}} in a {scheme}: URL")

    def feed(self, markup: str) -> None:
        if self.state == "text" and "<" not in markup:
            return
        for character in markup:
            if self.state == "text":
                self.state = "open" if character == "<" else "text"
            elif self.state in ("quoted", "raw", "declaration", "comment"):
                self.read_content(character)
            else:
                self.read_tag(character.lower())

    def read_content(self, character: str) -> None:
        state, before = self.state, self.content
        self.content += character
        if state == "quoted":
            if character == self.quote:
                self.check_url()
                self.state = "tag"
        elif state == "raw":
            if character in SPACE + "/>" and self.ends_raw_text(before):
                self.tag, self.state = "", "text" if character == ">" else "tag"
        elif self.content == "!--":
            self.state = "comment"
        elif character == ">" and (state == "declaration" or before.endswith("--") or before[3:].endswith("--!")):
            self.state = "text"

    def ends_raw_text(self, content: str) -> bool:
        if self.tag == "plaintext" or content[-len(self.tag) - 2 :].lower() != "</" + self.tag:
            return False
        # After `<!--` and `<script`, an end tag closes only that inner script.
        commented = content.lower().rpartition("-->")[2].partition("<!--")[2]
        return self.tag != "script" or commented[: -len("</script")].rpartition("</script")[2].find("<script") < 0

    def read_tag(self, character: str) -> None:
        state = self.state
        if state == "open":
            self.tag = self.content = character
            if character in "!?":
                self.state = "declaration"
            elif character != "<":
                self.state = "tag name" if character == "/" or "a" <= character <= "z" else "text"
        elif self.tag == "/" and character != ">" and not "a" <= character <= "z":
            self.state = "declaration"
        elif character == ">":
            self.state, self.content = "raw" if self.tag in RAW_TEXT else "text", ""
        elif state == "before value":
            if character in "\"'":
                self.state, self.quote, self.content = "quoted", character, ""
            elif character not in SPACE:
                self.state = "unquoted"
        elif character in SPACE:
            self.state = "after name" if state in ("name", "after name") else "tag"
        elif state != "unquoted":
            self.read_name(character)

    def read_name(self, character: str) -> None:
        if character == "/":
            self.state = "tag"
        elif self.state == "tag name":
            self.tag += character
        elif character == "=" and self.state != "tag":
            self.state = "before value"
        else:
            self.attribute = self.attribute + character if self.state == "name" else character
            self.state = "name"
