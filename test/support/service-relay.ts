import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** A stall lasts until `deliver`. Silence is for good, and neither end ever hears that the other has closed. */
export type Harm = "stall" | "silence" | "cut";

export interface Strike {
  harm: Harm;
  /** Waits for a statement that matches. Default: any. */
  on?: RegExp;
  /** How much of it gets through first, from 0 to 1. At 1 it is carried out, and only the answer suffers. */
  passing?: number;
  /** Also harms every other connection that is open at that moment. */
  isOnAll?: boolean;
}

/** One direction of one connection. */
class Lane {
  readonly #to: Socket;
  #held: (Buffer | "end")[] | undefined;
  #isSilent = false;

  constructor(to: Socket) {
    this.#to = to;
  }

  carry(chunk: Buffer | "end") {
    if (this.#isSilent || !this.#to.writable) return;
    if (this.#held) this.#held.push(chunk);
    else if (chunk === "end") this.#to.end();
    else this.#to.write(chunk);
  }

  get isClear() {
    return !this.#isSilent && !this.#held;
  }

  suffer(harm: Harm) {
    if (harm === "stall") this.#held ??= [];
    else this.#isSilent = true;
    // What has passed still arrives.
    if (harm === "cut") this.#to.destroySoon();
  }

  deliver() {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const chunk of held) this.carry(chunk);
  }
}

/** Stands in front of PostgreSQL or Redis on loopback. Harm falls on open connections, and new ones pass. */
export class ServiceRelay {
  /** The service's own URL, by way of this relay. */
  url = "";
  readonly #server = createServer({ noDelay: true, allowHalfOpen: true });
  /** By the socket that each writes to. */
  readonly #lanes = new Map<Socket, Lane>();
  #armed: (Strike & { onStruck: () => void }) | undefined;
  #stallsNewOnes = false;

  static async before(serviceUrl: string): Promise<ServiceRelay> {
    const relay = new ServiceRelay();
    const url = new URL(serviceUrl);
    const port = Number(url.port);
    relay.#server.on("connection", (near) => relay.#join(near, port));
    await once(relay.#server.listen(0, "127.0.0.1"), "listening");
    url.port = `${(relay.#server.address() as AddressInfo).port}`;
    relay.url = url.href;
    return relay;
  }

  /** Settles once it has struck. It takes the place of a strike that is still waiting. */
  strike(strike: Strike): Promise<void> {
    return new Promise((onStruck) => (this.#armed = { ...strike, onStruck }));
  }

  disarm() {
    this.#armed = undefined;
  }

  harmAll(harm: Harm) {
    for (const lane of this.#lanes.values()) if (lane.isClear) lane.suffer(harm);
  }

  /** Stalls new connections too. */
  blackOut() {
    this.#stallsNewOnes = true;
    this.harmAll("stall");
  }

  /** Ends every stall. */
  deliver() {
    this.#stallsNewOnes = false;
    for (const lane of this.#lanes.values()) lane.deliver();
  }

  close() {
    this.#server.close();
    for (const socket of this.#lanes.keys()) socket.destroy();
  }

  #join(near: Socket, port: number) {
    const far = connect({ port, host: "127.0.0.1", noDelay: true, allowHalfOpen: true });
    const [up, down] = [this.#laneBetween(near, far), this.#laneBetween(far, near)];
    far.on("data", (chunk: Buffer) => down.carry(chunk));
    near.on("data", (chunk: Buffer) => {
      const strike = this.#armed;
      if (!strike || !up.isClear || strike.on?.test(chunk.toString("latin1")) === false)
        return up.carry(chunk);
      const { harm, passing = 0, isOnAll, onStruck } = strike;
      const offset = Math.ceil(passing * (chunk.length - 1));
      this.disarm();
      up.carry(passing === 1 ? chunk : chunk.subarray(0, offset));
      if (passing < 1 || harm !== "stall") up.suffer(harm);
      if (passing < 1) up.carry(chunk.subarray(offset));
      down.suffer(harm);
      if (isOnAll) this.harmAll(harm);
      onStruck();
    });
  }

  #laneBetween(from: Socket, to: Socket) {
    const lane = new Lane(to);
    if (this.#stallsNewOnes) lane.suffer("stall");
    this.#lanes.set(to, lane);
    from.on("end", () => lane.carry("end")).on("error", () => lane.carry("end"));
    to.on("close", () => this.#lanes.delete(to));
    return lane;
  }
}
