import { isAscii, isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { LIMITS } from "../../content/limits.ts";
import { Unreadable } from "../../content/problems.ts";
import { observeFile } from "./observe.ts";
import { codeOf, tooLarge } from "./refusals.ts";

const PEEK_BYTES = 64 * 1024;
const SAMPLE_BYTES = 512;

/** UTF-32 comes first, because its little-endian mark begins with UTF-16's. */
const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
] as const;

/** No Western word has four accents in a row, but nearly any word in another code page reads so. */
const GARBLED = /[\u00a1-\u00ff\u0152-\u02dc\u2013-\u2122]{4}/;

export function readBytes(file: string, limitBytes: number = LIMITS.fileBytes): Buffer {
  const source = { file, line: 1 };
  observeFile(file);
  try {
    const stats = statSync(file);
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? "a folder" : "a pipe or a device";
      throw new Unreadable("not-a-file", source, `this is ${kind}. Name a file instead.`);
    }
    if (stats.size > limitBytes) throw tooLarge(file, stats.size, limitBytes);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const code = codeOf(error);
    if (code === "ENOENT" || code === "ENOTDIR") {
      throw new Unreadable("missing-file", source, "there is no such file. Check its path.");
    }
    const mend = code === "EACCES" ? "Give this user permission to read it." : "Check its path.";
    throw new Unreadable("unreadable-file", source, `the file cannot be read (${code}). ${mend}`);
  }
}

let onRead: ((file: string, hash: string) => void) | undefined;

/** Of the text and not the bytes, so that line endings and encodings make no difference. Recordings hold these. */
export function hashOfText(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** Tells of a text that was read earlier, and is used again. */
export function noteRead(file: string, hash: string): void {
  onRead?.(file, hash);
}

/** Runs readers, and tells of each file whose text they take, however deep they are when they do. */
export function notingReads<Result>(note: typeof onRead, read: () => Result): Result {
  const outer = onRead;
  onRead = note;
  try {
    return read();
  } finally {
    onRead = outer;
  }
}

export function readText(file: string, limitBytes: number = LIMITS.fileBytes): string {
  const bytes = readBytes(file, limitBytes);
  const text = decodeText(bytes);
  const garbled = encodingOf(bytes) ? -1 : text.search(GARBLED);
  if (garbled < 0) {
    onRead?.(file, hashOfText(text));
    return text;
  }
  const source = { file, line: text.slice(0, garbled).split("\n").length };
  throw new Unreadable(
    "unknown-encoding",
    source,
    "this text is in neither Unicode nor Windows-1252. Save the file as UTF-8.",
  );
}

/** Text in whatever encoding it was saved, with no byte-order mark and every line ending in LF. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = encodingOf(buffer);
  const text =
    encoding === "utf-8" && isAscii(buffer)
      ? buffer.toString("latin1")
      : encoding
        ? iconv.decode(buffer, encoding)
        : decodeUnmarked(buffer);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** The start of a file, to tell its format by. It is empty if the file cannot be read. */
export function peekText(file: string): string {
  const bytes = peekBytes(file, PEEK_BYTES);
  return decodeText(bytes.length < PEEK_BYTES ? bytes : wholeLetters(bytes));
}

export function peekBytes(file: string, mostBytes: number): Buffer {
  observeFile(file);
  const bytes = Buffer.allocUnsafe(mostBytes);
  let handle: number | undefined;
  try {
    if (!statSync(file).isFile()) return Buffer.of();
    handle = openSync(file, "r");
    return bytes.subarray(0, readSync(handle, bytes));
  } catch {
    return Buffer.of();
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** A cut through the middle of a letter must not make UTF-8 look like Windows-1252. */
function wholeLetters(bytes: Buffer): Buffer {
  const cuts = [0, 1, 2, 3].map((spare) => bytes.subarray(0, bytes.length - spare));
  return cuts.find((cut) => isUtf8(cut)) ?? bytes;
}

/** Windows-1252, unless most of its accents are sound UTF-8: then only a few bytes have strayed. */
function decodeUnmarked(bytes: Buffer): string {
  const utf8 = bytes.toString("utf8");
  let [sound, stray] = [0, 0];
  for (let at = 0; at < utf8.length; at++) {
    if (utf8[at] === "\uFFFD") stray++;
    else if (utf8.charCodeAt(at) > 0x7f) sound++;
  }
  return sound > stray ? utf8 : iconv.decode(bytes, "windows-1252");
}

function encodingOf(bytes: Buffer): iconv.Encoding | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  return (
    marked?.[1] ??
    unmarkedUtf16(bytes) ??
    declaredEncoding(bytes) ??
    (isUtf8(bytes) ? "utf-8" : undefined)
  );
}

/** Zone files are mostly ASCII, so in UTF-16 nearly every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): iconv.Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= sample.length / 8) return undefined;
  return lead > 0 ? "utf-16le" : "utf-16be";
}

/** Editors save in a new encoding and leave the declaration, so the bytes outrank a Unicode one. */
function declaredEncoding(bytes: Buffer): iconv.Encoding | undefined {
  const start = bytes.toString("latin1", 0, SAMPLE_BYTES);
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  if (name === undefined || /utf|ucs|ascii/i.test(name) || isUtf8(bytes)) return undefined;
  if (!iconv.encodingExists(name)) return undefined;
  // The declaration was just read as ASCII, so an encoding that reads it otherwise is not the one.
  return iconv.decode(Buffer.from("<?xml"), name) === "<?xml" ? name : undefined;
}
