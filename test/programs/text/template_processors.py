# python: py2js
from py2js.templates import cache_key, html, sql

def show(*cases):
    for case in cases:
        try:
            print(ascii(case()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)), *getattr(error, "__notes__", []))


x, url = "<'&\">", " Java\tScript:go()"
show(
    lambda: html(t"<p title='{x}'>{x}{html(t'<b>{1.5:.2f}</b>')}{[t'<br>', x]}{[1]}{[]}</p>"),
    lambda: html(t'<a href="/find?q={url}">1 < {2}</a><script>a < b</script><!-- <a -->{x!r}'),
    lambda: html(t'<input {t"disabled"} value="{html(t'<i class="a">')}">'),
    lambda: html(t"<{x}>"),
    lambda: html(t"<a {x}>"),
    lambda: html(t"<a b = {x}>"),
    lambda: html(t'<a title=">" ONclick="{x}">'),
    lambda: html(t'<iframe srcdoc="{x}">'),
    lambda: html(t"<script>{t'{x}'}</script>"),
    lambda: html(t"<script><!--<script></script>{x}"),
    lambda: html(t"<STYLE>{x}</STYLE>"),
    lambda: html(t"<!-- > {x} -->"),
    lambda: html(t'<a href="{url}">'),
    lambda: html(t'<a href="{"java"}{"script"}&colon;a">'),
    lambda: html(t'<a href="&{"#106;"}avascript:a">'),
    lambda: html("<p>"),
)

condition = sql(t"name = {"O'Hara"}")
query = sql(t"SELECT 'it''s', 5-{-1} /* ' */ WHERE {condition} AND {t'data = {b"a"}'} OR {True} OR {2:03}1")
print(query.text, query.params, query, sep="\n")
show(lambda: sql(t"LIKE '%{x}%'"), lambda: sql(t'FROM "{x}"'), lambda: sql(t"-- {x}"), lambda: sql("a"))

print(cache_key(t"a{x!r:>3}"), cache_key(t"a{x}") == cache_key(t"a{url}"))
text, part, tail = t"a{x!r}".args
print(text, part.expr, part.conv, repr(tail))
