import { expect, test } from "@jest/globals";
import { decodeSource } from "../../src/parse/index.ts";
import { outline, parser } from "./support.ts";

const CLEAN = "if a:\n    s = '''é\n€'''\nb\n";
const bytes = (text: string) => Buffer.from(text, "latin1");
const read = (data: Uint8Array) => outline(parser.parse(decodeSource(data, "a.py")).tree.body);

test.each([
  ["a UTF-8 mark", Buffer.from(`\uFEFF${CLEAN}`)],
  ["UTF-16, little-endian", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16()],
  ["a coding line", bytes(`#!/usr/bin/env python\n# -*- coding: cp1252 -*-\n${CLEAN.replace("€", "\x80")}`)],
  ["another code page", bytes(`# coding=iso-8859-15\n${CLEAN.replace("€", "\xA4")}`)],
  ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["mixed line ends", Buffer.from(CLEAN.replace("\n", "\r").replace("\n", "\r\n"))],
  ["names that need NFKC", Buffer.from(CLEAN.replace("a", "ª").replace("b", "ｂ"))],
  ["no last line end", Buffer.from(CLEAN.trimEnd())],
  ["tabs and form feeds", Buffer.from(`\f\n${CLEAN.replace("    ", "\t")}\f`)],
])("a file with %s reads as a clean one", (_, data) => {
  expect(read(data)).toBe(read(Buffer.from(CLEAN)));
});

test("Latin-1 is not Windows-1252", () => {
  expect(decodeSource(bytes("# coding: latin-1\n\x80"), "a.py").at(-1)).toBe("\x80");
});

test.each([
  ["x = 1\ns = 'caf\xE9'\n", /a\.py:2:9: .*Non-UTF-8 code starting with '\\xe9'/],
  ["x = 1\n# coding: latin-1\n'\xE9'", /a\.py:3:2: .*no encoding declared/],
  ["# coding: ascii\n'\xE9'", /a\.py:2:2: .*'ascii' codec can't decode byte 0xe9/],
  ["# coding: klingon\n", /unknown encoding: klingon/],
  ["\xEF\xBB\xBF# coding: latin-1\n", /encoding problem: latin-1 with BOM/],
])("%j is refused with its cause and place", (text, message) => {
  expect(() => decodeSource(bytes(text), "a.py")).toThrow(message);
});
