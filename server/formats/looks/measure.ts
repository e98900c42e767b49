import { crc32 } from "node:zlib";

export interface Size {
  width: number;
  height: number;
}

/** By the extensions that `mediaKindOf` gives. Each answers nothing, or reads past the end, if the file is not whole. */
const PICTURES: Record<string, (bytes: Buffer) => Size | undefined> = {
  png(bytes) {
    for (let at = 8, type = ""; type !== "IEND";) {
      const end = at + 8 + bytes.readUInt32BE(at);
      type = bytes.toString("latin1", at + 4, at + 8);
      // Browsers pass over a wrong checksum on a chunk that they can do without.
      const isVital = /^[A-Z]/.test(type);
      if (isVital && bytes.readUInt32BE(end) !== crc32(bytes.subarray(at + 4, end)))
        return undefined;
      at = end + 4;
    }
    return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  },
  jpg(bytes) {
    let at = 2;
    while (!/^ffc[0-35-79-bd-f]/.test(bytes.toString("hex", at, at + 2)))
      at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
    if (!bytes.includes("ffd9", at, "hex")) return undefined;
    return { width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5) };
  },
  gif: (bytes) =>
    bytes.subarray(-16).includes("003b", 0, "hex")
      ? { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) }
      : undefined,
  webp(bytes) {
    if (bytes.readUInt32LE(4) + 8 > bytes.length) return undefined;
    const kind = bytes.toString("latin1", 12, 16);
    if (kind === "VP8X")
      return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1 };
    if (kind !== "VP8L")
      return { width: bytes.readUInt16LE(26) & 0x3fff, height: bytes.readUInt16LE(28) & 0x3fff };
    const bits = bytes.readUInt32LE(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  },
  bmp: (bytes) =>
    bytes.readUInt32LE(2) > bytes.length
      ? undefined
      : { width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) },
};

/** What a recorder writes for a length that it does not know yet. */
const UNKNOWN_LENGTH = 0x7fff_0000;
/** No sound of any kind has its headers and a sample in fewer. */
const LEAST_SOUND_BYTES = 45;

/** An MP3 or a FLAC that is cut short still plays as far as it goes, and does not say how long it was. */
const SOUNDS: Record<string, (bytes: Buffer) => boolean> = {
  wav(bytes) {
    const length = bytes.readUInt32LE(4);
    return bytes.includes("data") && (length <= bytes.length || length >= UNKNOWN_LENGTH);
  },
  ogg(bytes) {
    let at = 0;
    while (bytes.toString("latin1", at, at + 4) === "OggS") {
      const parts = bytes.readUInt8(at + 26);
      at += bytes.subarray(at + 27, at + 27 + parts).reduce((sum, part) => sum + part, 27 + parts);
    }
    return at <= bytes.length;
  },
  m4a: (bytes) => bytes.includes("moov"),
};

/** Undefined if the picture is cut short or damaged. */
export function sizeOfPicture(bytes: Buffer, extension: string): Size | undefined {
  const size = withinBytes(() => PICTURES[extension]?.(bytes));
  return size && size.width > 0 && size.height > 0 ? size : undefined;
}

export function isWholeSound(bytes: Buffer, extension: string): boolean {
  const isWhole = withinBytes(() => SOUNDS[extension]?.(bytes) ?? true) ?? false;
  return isWhole && bytes.length >= LEAST_SOUND_BYTES;
}

function withinBytes<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
