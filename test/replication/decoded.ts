import { Reflection, type Decoder } from "@colyseus/schema";
import { Skimmer } from "../../server/bots/skimmer.ts";
import { Replicator, type Viewer } from "../../server/replication/replicator.ts";
import { handshake } from "../../server/replication/wire.ts";
import type { Player } from "../../server/sim/state/player.ts";
import type { Zone } from "../../server/sim/state/zone.ts";
import { FACTS, FIGURES, type EntityView } from "../../shared/protocol/state.ts";

export type Picture = Record<string, Record<string, unknown>>;

function pictureOf(entities: Iterable<[unknown, EntityView]>): Picture {
  const fields = [...FIGURES, ...FACTS];
  return Object.fromEntries(
    [...entities].map(([id, entity]) => [
      id,
      Object.fromEntries(fields.map((field) => [field, entity[field]])),
    ]),
  );
}

/** What a player should see, by looking at every entity and using none of the server's indexes. */
export function bruteForce(zone: Zone, player: Player): Picture {
  const sectorOf = (units: number) => Math.floor(units / 256 / 8);
  const roomOf = ({ x, y }: EntityView) =>
    zone.definition.hiddenRooms.findLast(({ cells }) => cells.includes(zone.grid.cellAt(x, y)));
  const isNear = (a: number, b: number) =>
    Math.abs(sectorOf(a) - sectorOf(b)) <= zone.rules.viewSectors;
  return pictureOf(
    [...zone.entities].filter(([, entity]) => {
      if (entity.kind === "loot" && entity.owner !== player.characterId) return false;
      return (
        isNear(entity.x, player.x) &&
        isNear(entity.y, player.y) &&
        [undefined, roomOf(player)].includes(roomOf(entity))
      );
    }),
  );
}

/** One client's state, by the stock decoder and by the bots' own. */
export class Decoded {
  readonly decoder: Decoder = Reflection.decode(handshake());
  readonly skimmer = new Skimmer();
  bytes = 0;
  viewer!: Viewer;

  take(frame: Uint8Array | undefined) {
    if (!frame) return;
    this.bytes += frame.length;
    this.decoder.decode(frame, { offset: 1 });
    this.skimmer.patch(frame, { offset: 1 });
  }

  get picture() {
    return pictureOf(this.decoder.state.entities);
  }

  get skimmed() {
    return pictureOf(this.skimmer.getState().entities);
  }
}

/** Feeds a decoder for each chosen player, as a room does for its clients. */
export class Audience {
  replicator: Replicator;
  readonly clients = new Map<Player, Decoded>();

  constructor(zone: Zone) {
    this.replicator = new Replicator(zone);
  }

  /** `isReady` says whether a player who has no state yet answers the join now. */
  afterTick(zone: Zone, isReady: (player: Player) => boolean = () => true) {
    this.replicator.update();
    for (const player of this.clients.keys())
      if (zone.players.get(player.characterId) !== player) this.clients.delete(player);
    for (const player of zone.players.values()) {
      const known = this.clients.get(player);
      if (known) known.take(this.replicator.patch(known.viewer));
      else if (isReady(player)) this.#welcome(player);
    }
  }

  #welcome(player: Player) {
    const { frame, viewer } = this.replicator.fullState(player);
    const client = Object.assign(new Decoded(), { viewer });
    this.clients.set(player, client);
    client.take(frame);
  }
}
