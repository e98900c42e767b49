import { createContext, Script, type Context } from "node:vm";
import zlib from "node:zlib";
import { Decompress } from "fzstd";
import { codeOf } from "../../../files/refusals.ts";

const MAGIC = 0xfd2fb528;
const BLOCK_BYTES = 128 * 1024;
const LARGEST_WINDOW_BYTES = 128 * 1024 * 1024;
const Block = { raw: 0, repeated: 1 } as const;

/** Undefined if it holds more than `limitBytes`. Throws if it is damaged. */
export function decompressZstd(bytes: Buffer, limitBytes: number): Buffer | undefined {
  const blocks: Uint8Array[] = [];
  let total = 0;
  for (let rest = bytes; rest.length > 0;) {
    const { length, windowBytes, contentBytes } = frameAt(rest);
    if (total + (contentBytes ?? 0) > limitBytes) return undefined;
    if (windowBytes > LARGEST_WINDOW_BYTES) throw new Error("the window is too large");
    const before = total;
    const stream = new Decompress((block) => {
      total += block.length;
      if (total > limitBytes) throw new Error("past the limit");
      blocks.push(block);
    });
    try {
      stream.push(rest.subarray(0, length), true);
    } catch (error) {
      if (total > limitBytes) return undefined;
      throw error;
    }
    if (total - before !== (contentBytes ?? total - before)) throw new Error("the size is wrong");
    rest = rest.subarray(length);
  }
  return Buffer.concat(blocks);
}

interface Frame {
  length: number;
  windowBytes: number;
  contentBytes: number | undefined;
}

/** fzstd allocates whatever a frame's header asks for, so headers are read first (RFC 8878). */
function frameAt(bytes: Buffer): Frame {
  if (bytes.readUInt32LE(0) !== MAGIC) throw new Error("not a zstd frame");
  const [flags, window] = [bytes.readUInt8(4), bytes.readUInt8(5)];
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeStart = (isOneSegment ? 5 : 6) + ((1 << (flags & 3)) >> 1);
  const sizeLength = flags >> 6 ? 1 << (flags >> 6) : Number(isOneSegment);
  const size = bytes
    .subarray(sizeStart, sizeStart + sizeLength)
    .reduceRight((sum, byte) => sum * 256 + byte, 0);
  const contentBytes = sizeLength === 2 ? size + 256 : size;

  let length = sizeStart + sizeLength;
  for (let isLast = false; !isLast;) {
    const header = bytes.readUIntLE(length, 3);
    isLast = (header & 1) === 1;
    length += 3 + (((header >> 1) & 3) === Block.repeated ? 1 : header >> 3);
  }
  return {
    length: length + (flags & 4),
    windowBytes: isOneSegment ? contentBytes : 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8),
    contentBytes: sizeLength > 0 ? contentBytes : undefined,
  };
}

let watchdog: { context: Context; call: Script } | undefined;

/**
 * fzstd trusts the lengths inside a block, and a few damaged bytes can keep it copying for minutes.
 * Only a script's timeout can stop synchronous work. Undefined if it had to.
 */
export function withinDeadline<Result>(ms: number, work: () => Result): Result | undefined {
  const { context, call } = (watchdog ??= { context: createContext(), call: new Script("run()") });
  let result: Result | undefined;
  context.run = () => (result = work());
  try {
    call.runInContext(context, { timeout: ms, displayErrors: false });
  } catch (error) {
    if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  } finally {
    context.run = undefined;
  }
  return result;
}

export function compressZstd(bytes: Buffer, level: number | undefined): Buffer {
  if (typeof zlib.zstdCompressSync !== "function") return storeZstd(bytes);
  const params = level === undefined ? {} : { [zlib.constants.ZSTD_c_compressionLevel]: level };
  return zlib.zstdCompressSync(bytes, { params });
}

/** For Node 20, which has no zstd: a valid frame in which only blocks of one byte value shrink. */
export function storeZstd(bytes: Buffer): Buffer {
  // A four-byte content size follows, and the window is one block.
  const header = Buffer.from([0, 0, 0, 0, 0x80, 0x38, 0, 0, 0, 0]);
  header.writeUInt32LE(MAGIC, 0);
  header.writeUInt32LE(bytes.length, 6);
  const pieces: Buffer[] = [header];
  for (let start = 0; start === 0 || start < bytes.length; start += BLOCK_BYTES) {
    const block = bytes.subarray(start, start + BLOCK_BYTES);
    const isRepeated = block.length > 1 && block.every((byte) => byte === block[0]);
    const isLast = start + BLOCK_BYTES >= bytes.length;
    const kind = isRepeated ? Block.repeated : Block.raw;
    const blockHeader = Buffer.alloc(3);
    blockHeader.writeUIntLE((block.length << 3) | (kind << 1) | Number(isLast), 0, 3);
    pieces.push(blockHeader, isRepeated ? block.subarray(0, 1) : block);
  }
  return Buffer.concat(pieces);
}
