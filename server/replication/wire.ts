import { encode, Encoder, OPERATION, Reflection } from "@colyseus/schema";
import {
  FACTS,
  FIGURES,
  figuresOf,
  StateSchema,
  type EntityFacts,
  type EntityFigures,
  type OwnState,
} from "../../shared/protocol/state.ts";

/*
 * The @colyseus/schema wire format, as far as our state needs it. A patch is a run of operations on
 * the "current" structure, which starts as the root:
 *
 *   255, ref                       makes that structure current
 *   ADD | field, value             on a schema: sets a field
 *   ADD, index, key, ref           on a map: adds an entry, a new schema known from now on by `ref`
 *   CLEAR                          on a map: removes all
 *   DELETE, index                  on a map: removes one
 *
 * The root is ref 0 and the map of entities ref 1. An entity's id is its ref, its index and its key,
 * the same for every client. Each piece below names its structure first, so pieces join in any order.
 */

const SWITCH_TO = 255;
const ENTITIES_REF = 1;
const ROOT_FIELD = { entities: 0, tick: 1, you: 2, speed: 3, step: 4, turns: 5 };

/** A number takes at most 9 bytes, and its field's operation 1. */
const FIELD_BYTES = 10;

/** A buffer that grows as it is written to. */
export class Bytes {
  buffer = Buffer.allocUnsafeSlow(16_384);
  offset = 0;

  reserve(count: number): void {
    if (this.offset + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.offset + count));
    this.buffer.copy(larger, 0, 0, this.offset);
    this.buffer = larger;
  }

  byte(value: number): void {
    this.buffer[this.offset++] = value;
  }

  written(): Buffer {
    return this.buffer.subarray(0, this.offset);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.offset);
    this.offset += bytes.length;
  }

  appendPart({ buffer }: Bytes, start: number, end: number): void {
    this.reserve(end - start);
    const into = this.buffer;
    // A call into Node costs as much as copying this many bytes one by one.
    if (end - start > 48) this.offset += buffer.copy(into, this.offset, start, end);
    else for (let at = start; at < end; at++) into[this.offset++] = buffer[at] ?? 0;
  }
}

/** The description of the state that lets a stock SDK decode it with no code of ours. */
export function handshake(): Uint8Array {
  return Reflection.encode(new Encoder(new StateSchema()));
}

/** Bit n stands for `FIGURES[n]`. */
export type FigureMask = number;

const ALL_FIGURES: FigureMask = (1 << FIGURES.length) - 1;

/** Brings `sent` up to date, and says what that changed. Spelt out, as is the next, since both run so often. */
export function catchUp(sent: EntityFigures, now: EntityFigures): FigureMask {
  const mask =
    (now.x === sent.x ? 0 : 1) |
    (now.y === sent.y ? 0 : 2) |
    (now.health === sent.health ? 0 : 4) |
    (now.maxHealth === sent.maxHealth ? 0 : 8) |
    (now.level === sent.level ? 0 : 16) |
    (now.target === sent.target ? 0 : 32) |
    (now.swings === sent.swings ? 0 : 64) |
    (now.busyUntil === sent.busyUntil ? 0 : 128);
  sent.x = now.x;
  sent.y = now.y;
  if (mask > 3) Object.assign(sent, figuresOf(now));
  return mask;
}

export function writeFigures(
  out: Bytes,
  id: number,
  figures: EntityFigures,
  mask: FigureMask,
): void {
  if (mask === 0) return;
  switchTo(out, id);
  if (mask & 1) writeNumber(out, 0, figures.x);
  if (mask & 2) writeNumber(out, 1, figures.y);
  if (mask & 4) writeNumber(out, 2, figures.health);
  if (mask & 8) writeNumber(out, 3, figures.maxHealth);
  if (mask & 16) writeNumber(out, 4, figures.level);
  if (mask & 32) writeNumber(out, 5, figures.target);
  if (mask & 64) writeNumber(out, 6, figures.swings);
  if (mask & 128) writeNumber(out, 7, figures.busyUntil);
}

/** An entity's facts hardly ever change, and many entities have the same, so they are encoded apart and kept. */
export function encodeFacts(entity: EntityFacts): Uint8Array {
  const out = { buffer: new Array<number>(), offset: 0 };
  FACTS.forEach((fact, index) => {
    out.buffer[out.offset++] = OPERATION.ADD | (FIGURES.length + index);
    // The library counts a lone surrogate as 3 bytes and writes 4, which would garble the patch.
    encode.string(out.buffer, (entity[fact] ?? "").replace(/\p{Cs}/gu, "\ufffd"), out);
  });
  return Uint8Array.from(out.buffer);
}

export function writeFacts(out: Bytes, id: number, facts: Uint8Array): void {
  switchTo(out, id);
  out.append(facts);
}

export function writeAddition(
  out: Bytes,
  id: number,
  figures: EntityFigures,
  facts: Uint8Array,
): void {
  switchTo(out, ENTITIES_REF);
  out.reserve(4 * FIELD_BYTES);
  out.byte(OPERATION.ADD);
  encode.number(out.buffer, id, out);
  writeDigits(out, id);
  encode.number(out.buffer, id, out);
  writeFigures(out, id, figures, ALL_FIGURES);
  out.append(facts);
}

export function writeRemoval(out: Bytes, id: number): void {
  switchTo(out, ENTITIES_REF);
  out.reserve(FIELD_BYTES);
  out.byte(OPERATION.DELETE);
  encode.number(out.buffer, id, out);
}

export function writeRemovalOfAll(out: Bytes): void {
  switchTo(out, ENTITIES_REF);
  out.reserve(1);
  out.byte(OPERATION.CLEAR);
}

/** These three set fields of the root, so they must come before any other piece. */
export function writeEmptyMap(out: Bytes): void {
  writeNumber(out, ROOT_FIELD.entities, ENTITIES_REF);
}

export function writeTick(out: Bytes, tick: number): void {
  writeNumber(out, ROOT_FIELD.tick, tick);
}

/** Also brings `sent` up to date. */
export function writeOwnChanges(out: Bytes, own: OwnState, sent: OwnState): void {
  if (own.you !== sent.you) writeNumber(out, ROOT_FIELD.you, (sent.you = own.you));
  if (own.speed !== sent.speed) writeNumber(out, ROOT_FIELD.speed, (sent.speed = own.speed));
  if (own.step !== sent.step) writeNumber(out, ROOT_FIELD.step, (sent.step = own.step));
  if (own.turns !== sent.turns) writeNumber(out, ROOT_FIELD.turns, (sent.turns = own.turns));
}

const SHORT_STRING = 0xa0;
const DIGIT_ZERO = 0x30;

/** As `encode.string` would write it, without making the string. */
function writeDigits(out: Bytes, id: number): void {
  let [length, place] = [1, 1];
  for (; place * 10 <= id; place *= 10) length++;
  out.byte(SHORT_STRING | length);
  for (; place >= 1; place /= 10) out.byte(DIGIT_ZERO + (Math.floor(id / place) % 10));
}

function switchTo(out: Bytes, ref: number): void {
  out.reserve(FIELD_BYTES);
  out.byte(SWITCH_TO);
  encode.number(out.buffer, ref, out);
}

function writeNumber(out: Bytes, field: number, value: number): void {
  out.reserve(FIELD_BYTES);
  out.byte(OPERATION.ADD | field);
  encode.number(out.buffer, value, out);
}
