import type { GameClient } from "../../shared/client/index.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { headingOf, type Heading } from "../../shared/movement/heading.ts";

/** Long enough that rounding to whole units does not bend a direction. */
const FAR_PIXELS = 4096;

/** Turns directions on the screen into headings on the ground, so that up is up on any map. */
export class Steering {
  /** Each -1, 0 or 1. */
  keys: Pixel = { x: 0, y: 0 };
  /** From a stick or a held pointer. */
  pull: Pixel | undefined;
  readonly #client: GameClient;

  constructor(client: GameClient) {
    this.#client = client;
    // A key held through a portal means another heading in another projection.
    client.on("zone", () => this.apply());
  }

  apply(): void {
    this.#client.steer(this.heading);
  }

  /** Where the player is asking to go. */
  get heading(): Heading | null {
    const { zone } = this.#client;
    if (!zone) return null;
    const { orientation, tileWidth, tileHeight } = zone.grid.layout;
    // Two keys together follow the cells' own diagonal, which on an isometric map is its roads.
    const slope = orientation === "hexagonal" ? 1 : tileHeight / tileWidth;
    const { x, y } = this.pull ?? { x: this.keys.x, y: this.keys.y * slope };
    if (x === 0 && y === 0) return null;
    const from = zone.projection.toGround({ x: 0, y: 0 });
    const to = zone.projection.toGround({ x: x * FAR_PIXELS, y: y * FAR_PIXELS });
    return headingOf(to.x - from.x, to.y - from.y);
  }
}
