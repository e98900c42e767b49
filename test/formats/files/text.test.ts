import { truncateSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { LIMITS } from "../../../server/content/limits.ts";
import { decodeText, peekText, readBytes, readText } from "../../../server/formats/files/text.ts";
import { scratch } from "../../support/scratch.ts";
import { refusal } from "./refusal.ts";

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["utf-16le", false],
  ["utf-16be", false],
  ["utf-32le", true],
  ["utf-32be", true],
  ["windows-1252", false],
])("%s (marked: %s) gives the same text, with every line ending in LF", (encoding, addBOM) => {
  const bytes = iconv.encode("café\r\n“5 €”\rend\n", encoding, { addBOM });
  expect(decodeText(bytes)).toBe("café\n“5 €”\nend\n");
});

test.each([
  ["windows-1251", "windows-1251", "лес"],
  ["Shift_JIS", "shift_jis", "森"],
  ["UTF-8", "windows-1252", "forêt"],
  ["UTF-16", "utf-8", "forêt"],
  ["ISO-8859-1", "utf-8", "forêt"],
  ["base64", "windows-1252", "forêt"],
  ["klingon", "windows-1252", "forêt"],
])("XML that declares %s and was saved as %s keeps its letters", (declared, saved, name) => {
  const text = `<?xml version="1.0" encoding="${declared}"?><map name="${name}"/>`;
  expect(decodeText(iconv.encode(text, saved))).toBe(text);
});

test("what is not a file of a readable size is refused by its cause", () => {
  const folder = scratch({ "huge.json": "" });
  truncateSync(path.join(folder, "huge.json"), LIMITS.fileBytes + 1);
  const codeFor = (name: string) => refusal(() => readBytes(path.join(folder, name))).code;

  expect(codeFor("huge.json")).toBe("file-too-large");
  expect(codeFor("absent.json")).toBe("missing-file");
  expect(codeFor("huge.json/inside")).toBe("missing-file");
  expect(codeFor(".")).toBe("not-a-file");
  expect(codeFor("nul\0.json")).toBe("unreadable-file");
});

test("a peek that ends inside a letter is still read as UTF-8", () => {
  const folder = scratch({ "long.txt": `x${"é".repeat(50_000)}` });
  expect(peekText(path.join(folder, "long.txt"))).toBe(`x${"é".repeat(32_767)}`);
});

test("a peek at what cannot be read is empty", () => {
  const folder = scratch();
  expect([peekText(folder), peekText(path.join(folder, "absent"))]).toEqual(["", ""]);
});

test("one stray byte does not spoil the other accents of a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from("forêt, café, "), Buffer.from([0xe9])]);
  expect(decodeText(bytes)).toBe("forêt, café, \uFFFD");
});

test("Windows-1252 is kept when two of its letters happen to spell UTF-8", () => {
  expect(decodeText(iconv.encode("„groß“", "windows-1252"))).toBe("„groß“");
});

test("text in another code page is refused where it is first garbled", () => {
  const folder = scratch({ "a.yaml": iconv.encode("level: 1\nname: Поляна", "windows-1251") });
  expect(refusal(() => readText(path.join(folder, "a.yaml")))).toMatchObject({
    code: "unknown-encoding",
    line: 2,
  });
});
