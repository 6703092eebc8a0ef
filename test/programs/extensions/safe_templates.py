# python: py2js
from typing import Template
from zoneinfo import ZoneInfo, from_timestamp

from py2js.templates import html, sql

remark = "<b>5 & 'up'</b>"
item = t"<li>{remark}</li>"
print(isinstance(item, Template))
print(html(t'<ul title="{remark}">{[item, item]}</ul>'))

surname, limit = "O'Hara", 3
query = sql(t"SELECT * FROM crew WHERE surname = {surname} AND boss IS {None} LIMIT {limit}")
print(query.text, query.params)
print(query)

print(from_timestamp(1751371200, tz=ZoneInfo("Asia/Seoul")))
