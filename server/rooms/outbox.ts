import { writeSync } from "node:fs";
import type { Socket } from "node:net";
import { Bytes } from "../replication/wire.ts";

const FINAL_BINARY_FRAME = 0x82;
const MAX_HEADER_BYTES = 10;

/** A stretch of the outbox's bytes, and where it goes. */
interface Parcel {
  readonly socket: Socket;
  readonly start: number;
  end: number;
}

/**
 * Gathers a tick's messages for all of a zone's sockets, then sends them in one run, one write each.
 * A write drives our data out of the processor's cache, so building frames between writes is slower.
 * Going past ws is safe since, with no compression, it queues nothing of its own.
 */
export class Outbox {
  readonly #bytes = new Bytes();
  readonly #parcels: Parcel[] = [];

  /** Copies the message into a WebSocket frame (RFC 6455, 5.2). A server's are not masked. */
  add(socket: Socket, message: Uint8Array): void {
    const [out, { length }] = [this.#bytes, message];
    const start = out.offset;
    out.reserve(MAX_HEADER_BYTES);
    out.byte(FINAL_BINARY_FRAME);
    out.byte(length < 126 ? length : length < 65_536 ? 126 : 127);
    if (length >= 65_536) out.offset = out.buffer.writeBigUInt64BE(BigInt(length), out.offset);
    else if (length >= 126) out.offset = out.buffer.writeUInt16BE(length, out.offset);
    out.append(message);

    const last = this.#parcels.at(-1);
    if (last?.socket === socket) last.end = out.offset;
    else this.#parcels.push({ socket, start, end: out.offset });
  }

  /** Answers with the number of bytes. */
  send(): number {
    const { buffer, offset: size } = this.#bytes;
    for (const { socket, start, end } of this.#parcels) {
      const rest = start + writeAtOnce(socket, buffer, start, end);
      if (rest < end) socket.write(Buffer.from(buffer.subarray(rest, end)));
    }
    this.#parcels.length = this.#bytes.offset = 0;
    return size;
  }
}

/**
 * Hands the system as many bytes as it takes now, which spares the stream's objects and callbacks.
 * The rest is left to the stream: a backlog, any error, and Windows, where sockets have no descriptor.
 */
function writeAtOnce(socket: Socket, buffer: Buffer, start: number, end: number): number {
  const descriptor = (socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
  if (descriptor < 0 || socket.writableLength > 0) return 0;
  try {
    return writeSync(descriptor, buffer, start, end - start);
  } catch {
    return 0;
  }
}
