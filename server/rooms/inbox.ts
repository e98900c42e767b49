import { Protocol } from "@colyseus/core";
import { unpack } from "msgpackr";
import { Intent } from "../../shared/protocol/intents.ts";

/** The largest frame that a client may send. A full line of chat takes about 1,200 bytes at worst. */
export const MAX_FRAME_BYTES = 2048;

/** Frames a second, and how many can come at once, as after a stall. Past that they are dropped. */
const RATE = { perSecond: 60, burst: 200 };

/** Only a client that is this many frames over is sent away. No stall lets an honest one get there. */
const FLOOD = 2000;

/** How many of one player's intents a tick takes, and how many wait for the next. */
const PER_TICK = 8;
const MAX_WAITING = 200;

/** What became of a frame. "forColyseus" is one of its own: the join's answer, a ping or a goodbye. */
export type Verdict = "queued" | "forColyseus" | "tooFast" | "flooding";

const COLYSEUS_FRAMES = new Set<number | undefined>([
  Protocol.JOIN_ROOM,
  Protocol.LEAVE_ROOM,
  Protocol.PING,
]);

/** Checks and meters what one client sends, and lets it into the zone a little each tick. */
export class Inbox {
  readonly #waiting: Uint8Array[] = [];
  #allowance = RATE.burst;
  #lastFrameAt = 0;

  receive(frame: Uint8Array, nowMs: number): Verdict {
    const earned = ((nowMs - this.#lastFrameAt) / 1000) * RATE.perSecond;
    this.#allowance = Math.min(RATE.burst, this.#allowance + earned) - 1;
    this.#lastFrameAt = nowMs;
    if (this.#allowance < 0) return this.#allowance < -FLOOD ? "flooding" : "tooFast";
    if (COLYSEUS_FRAMES.has(frame[0])) return "forColyseus";
    if (this.#waiting.length >= MAX_WAITING) return "tooFast";
    this.#waiting.push(frame);
    return "queued";
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  /** Undefined for each that is not valid. They are read only now, since many at once cost less than one at each waking. */
  takeForTick(): (Intent | undefined)[] {
    return this.#waiting.splice(0, PER_TICK).map(intentIn);
  }
}

const SHORT_STRING = { mark: 0xa0, lengthMask: 0x1f };

/**
 * A frame is ROOM_DATA, a short string for its type, and perhaps a MessagePack map. It is read here
 * because Colyseus trusts the string's length, and closes the connection at the first bad message.
 */
function intentIn(frame: Uint8Array): Intent | undefined {
  const [code, header = 0] = frame;
  const end = 2 + (header & SHORT_STRING.lengthMask);
  if (
    code !== Protocol.ROOM_DATA ||
    (header & ~SHORT_STRING.lengthMask) !== SHORT_STRING.mark ||
    end > frame.length
  )
    return undefined;
  try {
    const rest: unknown = end < frame.length ? unpack(frame.subarray(end)) : {};
    // Lua writes an empty table as a list, and its tables cannot hold a null.
    const isList = Array.isArray(rest) && rest.length > 0;
    if (typeof rest !== "object" || isList || ArrayBuffer.isView(rest)) return undefined;
    const type = String.fromCharCode(...frame.subarray(2, end));
    return Intent.safeParse({ ...(type === "steer" && { heading: null }), ...rest, type }).data;
  } catch {
    return undefined;
  }
}
