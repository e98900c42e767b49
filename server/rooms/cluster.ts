import { randomBytes } from "node:crypto";
import { reasonOf } from "../content/problems.ts";
import { within } from "./within.ts";

/** Carries messages between the processes of one world, once at the most, and keeps none. */
export interface Wire {
  readonly isUp: boolean;
  open(id: string, listeners: Record<string, (message: string) => void>): Promise<void>;
  send(channel: string, message: string): boolean;
  close(): void;
}

/** What a process tells the others of itself, every second. */
export interface Load {
  players: number;
  rooms: number;
  /** False once it is on its way down, and is to be given no more. */
  isOpen: boolean;
}

/** What answers for this process. */
export interface Resident {
  load(): Load;
  answer(name: string, values: unknown[]): unknown;
}

type Message =
  | { type: "load"; from: string; load: Load }
  | { type: "call"; from: string; number: number; name: string; values: unknown[] }
  | { type: "answer"; number: number; answer?: unknown; error?: string };

const EVERYONE = "all";
const BEAT_MS = 1000;

/** Unheard for this long, a process is given no rooms; and by this time a dead one's leases have lapsed. */
const UNHEARD_MS = { beforeDoubt: 3000, beforeGivingUp: 12_000 };

/**
 * The processes of one world, and calls between them. With no wire, this process alone.
 * Colyseus's own clustering is not used: it ends the process, or keeps a dead room, when Redis answers with an error.
 */
export class Cluster {
  readonly id = randomBytes(4).toString("hex");
  readonly #wire: Wire | undefined;
  readonly #others = new Map<string, Load & { heardAt: number }>();
  readonly #waiting = new Map<number, (answer: Extract<Message, { type: "answer" }>) => void>();
  /** When each was first asked after in vain, which is when its silence began as far as we know. */
  #missedSince = new Map<string, number>();
  #resident: Resident | undefined;
  #calls = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(wire?: Wire) {
    this.#wire = wire;
  }

  async join(resident: Resident): Promise<void> {
    this.#resident = resident;
    if (!this.#wire) return;
    const hear = (text: string): void => this.#hear(text);
    await this.#wire.open(this.id, { [EVERYONE]: hear, [this.id]: hear });
    this.tellOfLoad();
    this.#timer = setInterval(() => this.tellOfLoad(), BEAT_MS);
  }

  leave(): void {
    clearInterval(this.#timer);
    this.#wire?.close();
  }

  tellOfLoad(to = EVERYONE): void {
    this.#send(to, { type: "load", from: this.id, load: this.load() });
  }

  load(): Load {
    return this.#resident?.load() ?? { players: 0, rooms: 0, isOpen: false };
  }

  /** The other processes that take players, least busy first. */
  others(): (Load & { id: string })[] {
    const now = performance.now();
    for (const [id, { heardAt }] of this.#others)
      if (now - heardAt > UNHEARD_MS.beforeDoubt) this.#others.delete(id);
    return [...this.#others]
      .map(([id, load]) => ({ id, ...load }))
      .filter(({ isOpen }) => isOpen)
      .sort(byLoad);
  }

  /** False if the wire is down, or one of these processes, which should be alive, has long been unheard. */
  reaches(ids: readonly string[]): boolean {
    if (!this.#wire) return true;
    const now = performance.now();
    const isHeard = (id: string): boolean =>
      id === this.id || now - (this.#others.get(id)?.heardAt ?? -Infinity) < UNHEARD_MS.beforeDoubt;
    const missed = ids.filter((id) => !isHeard(id));
    this.#missedSince = new Map(missed.map((id) => [id, this.#missedSince.get(id) ?? now]));
    const longest = now - Math.min(now, ...this.#missedSince.values());
    return this.#wire.isUp && longest < UNHEARD_MS.beforeGivingUp - UNHEARD_MS.beforeDoubt;
  }

  /** Rejects if there is no answer in time. The call may then have been carried out, or may yet be. */
  async call(id: string, name: string, values: unknown[], ms: number): Promise<unknown> {
    const number = ++this.#calls;
    const asking =
      id === this.id ? this.#answer(name, values) : this.#ask(id, number, name, values);
    const outcome = await within(
      ms,
      asking.then((answer) => ({ answer })),
    ).finally(() => this.#waiting.delete(number));
    if (!outcome) throw new Error(`the process ${id} did not answer in time`);
    return outcome.answer;
  }

  #ask(id: string, number: number, name: string, values: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#waiting.set(number, ({ answer, error }) =>
        error === undefined ? resolve(answer) : reject(new Error(error)),
      );
      if (!this.#send(id, { type: "call", from: this.id, number, name, values }))
        reject(new Error(`the process ${id} cannot be reached`));
    });
  }

  async #answer(name: string, values: unknown[]): Promise<unknown> {
    return await this.#resident?.answer(name, values);
  }

  #send(to: string, message: Message): boolean {
    return this.#wire?.send(to, JSON.stringify(message)) ?? false;
  }

  #hear(text: string): void {
    const message = messageIn(text);
    if (message?.type === "answer") this.#waiting.get(message.number)?.(message);
    if (message?.type === "load" && message.from !== this.id) {
      if (!this.#others.has(message.from)) this.tellOfLoad(message.from);
      this.#others.set(message.from, { ...message.load, heardAt: performance.now() });
    }
    if (message?.type !== "call") return;
    const { from, number } = message;
    this.#answer(message.name, message.values).then(
      (answer) => this.#send(from, { type: "answer", number, answer }),
      (error: unknown) => this.#send(from, { type: "answer", number, error: reasonOf(error) }),
    );
  }
}

export function byLoad(a: Load, b: Load): number {
  return a.players - b.players || a.rooms - b.rooms;
}

function messageIn(text: string): Message | undefined {
  try {
    return JSON.parse(text) as Message;
  } catch {
    return undefined;
  }
}
