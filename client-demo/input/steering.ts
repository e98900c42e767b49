import type { GameClient } from "../../shared/client/index.ts";
import { headingToward } from "../../shared/client/lie.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { HEADINGS, type Heading } from "../../shared/movement/heading.ts";

/** In 64ths of a turn. A thumb that wavers, or one of two keys let go, turns by less than this. */
const WAVER = 12;

/** Turns directions on the screen into headings on the ground, so that up is up on any map. */
export class Steering {
  /** Each -1, 0 or 1. */
  keys: Pixel = { x: 0, y: 0 };
  /** From a stick or a held pointer. */
  pull: Pixel | undefined;
  readonly #client: GameClient;
  /** The way that was held as a pause began. */
  #paused: Heading | null = null;

  constructor(client: GameClient) {
    this.#client = client;
    // A key held through a portal means another heading in another projection.
    client.on("zone", () => this.apply());
  }

  apply(): void {
    const [held, paused] = [this.#held(), this.#paused];
    const turn = held === null || paused === null ? HEADINGS / 2 : Math.abs(held - paused);
    if (Math.min(turn, HEADINGS - turn) > WAVER) this.#paused = null;
    this.#client.steer(this.heading);
  }

  /** Stands still though a way is held, until `resume` or until another way is asked for. */
  pause(): void {
    this.#paused = this.#held();
    this.apply();
  }

  resume(): void {
    this.#paused = null;
    this.apply();
  }

  /** Where the player is asking to go. */
  get heading(): Heading | null {
    return this.#paused === null ? this.#held() : null;
  }

  #held(): Heading | null {
    const { zone } = this.#client;
    if (!zone) return null;
    const { orientation, tileWidth, tileHeight } = zone.grid.layout;
    // Two keys together follow the cells' own diagonal, which on an isometric map is its roads.
    const slope = orientation === "hexagonal" ? 1 : tileHeight / tileWidth;
    return headingToward(zone.projection, this.pull ?? { x: this.keys.x, y: this.keys.y * slope });
  }
}
