import { deflateSync, gzipSync, unzipSync } from "node:zlib";
import { LIMITS } from "../../../../content/limits.ts";
import { Unreadable, type Source } from "../../../../content/problems.ts";
import { codeOf } from "../../../files/refusals.ts";
import { checkCells, layerCellQuota, type Quota } from "../../../quota.ts";
import type { Encoding } from "../model/layer.ts";
import { countCsv, decodeCsv, encodeCsv } from "./csv.ts";
import { compressZstd, decompressZstd, withinDeadline } from "./zstd.ts";

export type TextEncoding = Exclude<Encoding, "xml">;

export interface EncodeOptions {
  /** CSV only: how many cells go on a line. */
  columns?: number;
  /** The compression level. Absent or -1: the usual one. */
  level?: number;
}

/** A layer's cells as the text that Tiled stores. */
export function encodeLayer(
  gids: Uint32Array,
  encoding: TextEncoding,
  { columns = 0, level = -1 }: EncodeOptions = {},
): string {
  if (encoding === "csv") return encodeCsv(gids, columns);
  // Tiled stores gids little-endian, as a Uint32Array does on the machines that run games.
  const bytes = Buffer.from(gids.buffer, gids.byteOffset, gids.byteLength);
  const deflating = { level: Math.max(-1, Math.min(level, 9)) };
  const packers = {
    base64: () => bytes,
    gzip: () => gzipSync(bytes, deflating),
    zlib: () => deflateSync(bytes, deflating),
    zstd: () => compressZstd(bytes, level > 0 ? Math.min(level, 19) : undefined),
  };
  return packers[encoding]().toString("base64");
}

/** The cells in a layer's text, with their flips. */
export function decodeLayer(text: string, encoding: TextEncoding): Uint32Array {
  const locate = (): Source => ({ file: "layer data", line: 1 });
  return guarded(encoding, locate, () => decodeCells(text, encoding, layerCellQuota(), locate));
}

/** Many times what the largest sound layer takes. */
const ZSTD_DEADLINE_MS = 10_000;

/** Wraps all the decoding of one layer, since a guard for each chunk would cost more than the work. */
export function guarded<Result extends object>(
  encoding: Encoding,
  locate: () => Source,
  decode: () => Result,
): Result {
  if (encoding !== "zstd") return decode();
  const decoded = withinDeadline(ZSTD_DEADLINE_MS, decode);
  if (!decoded) throw damaged(locate(), "it does not unpack as zstd");
  return decoded;
}

export function spendCells(cells: number, quota: Quota, locate: () => Source): void {
  checkCells(cells, locate);
  quota.spend(cells, locate);
}

export function decodeCells(
  text: string,
  encoding: TextEncoding,
  quota: Quota,
  locate: () => Source,
): Uint32Array {
  if (encoding === "csv") {
    const cells = countCsv(text);
    spendCells(cells, quota, locate);
    return decodeCsv(text, cells, (fault, linesDown) => {
      const { file, line } = locate();
      throw new Unreadable("bad-layer-data", { file, line: line + linesDown }, fault);
    });
  }
  if (/[^\w+/=\s-]/.test(text)) throw damaged(locate(), "it is not base64");
  const limitCells = Math.min(LIMITS.cells, quota.left);
  const bytes = unpack(Buffer.from(text, "base64"), encoding, limitCells * 4, locate);
  spendCells(bytes ? Math.ceil(bytes.length / 4) : limitCells + 1, quota, locate);
  if (!bytes || bytes.length % 4 !== 0) throw damaged(locate(), "it ends in the middle of a cell");
  const gids = new Uint32Array(bytes.length / 4);
  new Uint8Array(gids.buffer).set(bytes);
  return gids;
}

/** Undefined if it holds more than `limitBytes`. */
function unpack(
  bytes: Buffer,
  encoding: TextEncoding,
  limitBytes: number,
  locate: () => Source,
): Buffer | undefined {
  if (encoding === "base64" || bytes.length === 0) return bytes;
  try {
    if (encoding === "zstd") return decompressZstd(bytes, limitBytes);
    // The usual buffer is 16 KB, and an infinite map has thousands of chunks of 1 KB.
    const chunkSize = Math.max(2048, Math.min(bytes.length * 2, 65_536));
    return unzipSync(bytes, { maxOutputLength: Math.max(1, limitBytes), chunkSize });
  } catch (error) {
    if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw damaged(locate(), `it does not unpack as ${encoding}`);
  }
}

export function damaged(source: Source, cause: string): Unreadable {
  return new Unreadable(
    "bad-layer-data",
    source,
    `this layer's data is damaged: ${cause}. Check its encoding and compression, or restore the file from a copy.`,
  );
}
