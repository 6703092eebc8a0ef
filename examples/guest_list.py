# python: py2js
"""Template strings: what users typed stays text, in HTML and in SQL."""

from py2js.templates import html, sql

guests = ["Ada", "<script>alert(1)</script>", "O'Hara"]
rows = [t"<li>{guest}</li>" for guest in guests]
print(html(t"<ul>{rows}</ul>"))

query = sql(t"SELECT seat FROM guests WHERE name = {guests[2]}")
print(query.text, query.params)
