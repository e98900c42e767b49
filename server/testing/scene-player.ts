import { indexOfCell } from "../../shared/grid/layout.ts";
import { distance, type Point } from "../../shared/grid/point.ts";
import { headingOf } from "../../shared/movement/heading.ts";
import type { VitalsView } from "../../shared/protocol/abilities.ts";
import type { EventOf, GameEvent } from "../../shared/protocol/events.ts";
import { Intent } from "../../shared/protocol/intents.ts";
import { countIn } from "../../shared/protocol/items.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { COINS, itemIdOf } from "../content/items.ts";
import type { Player } from "../sim/state/player.ts";
import { isShownTo } from "../sim/state/presence.ts";
import type { Zone } from "../sim/state/zone.ts";
import { answersTo, cellOf, figureOf, type Figure } from "./figure.ts";
import type { Member, Troupe } from "./troupe.ts";

/** One player in a scene: what they know, and what they can ask for. Each request waits for `advance`. */
export interface ScenePlayer {
  readonly id: number;
  readonly zone: string;
  readonly cell: Point;
  readonly position: Point;
  readonly health: number;
  /** The last that they were sent. */
  readonly sheet: Sheet;
  /** The last that they were sent of their pools, effects and cooldowns. */
  readonly vitals: VitalsView | undefined;
  /** All that they have been told, or all of one type. */
  readonly events: readonly GameEvent[];
  told<Type extends GameEvent["type"]>(type: Type): EventOf<Type>[];
  /** How many of an item, or of "coins", their sheet shows in the bag. */
  count(item: string): number;
  /** What they are shown, nearest first; or only what has this name or kind. */
  sees(name?: string): Figure[];

  send(intent: Intent): void;
  /** Holds a direction, such as 1, 0 for east; with none, lets go. */
  steer(dx?: number, dy?: number): void;
  walkTo(cell: Point): void;
  /** Clicks the nearest thing of this name or kind. */
  interact(name: string): void;
  use(item: string): void;
  /** At the nearest thing of this name or kind, or at a cell. */
  cast(ability: string, at?: string | Point): void;
  /** Picks the line of the open dialogue that has this in it. */
  choose(text: string): void;
  chat(text: string): void;
  leave(): void;
}

export function scenePlayer(troupe: Troupe, characterId: string, member: Member): ScenePlayer {
  const zone = (): Zone => troupe.zone(need(member.zone, "has left the game"));
  const body = (): Player =>
    need(zone().players.get(characterId), "is between zones: advance a tick");
  function need<Value>(value: Value | undefined, otherwise: string): Value {
    if (value === undefined) throw new Error(`${characterId} ${otherwise}`);
    return value;
  }
  const nearest = (name: string): { target: number } => ({
    target: need(player.sees(name)[0], `sees no "${name}"`).id,
  });
  const centreOf = ({ x: column, y: row }: Point): Point =>
    zone().grid.centreOf(indexOfCell(zone().definition.layout, { column, row }));

  const player: ScenePlayer = {
    get id() {
      return body().id;
    },
    get zone() {
      return zone().definition.id;
    },
    get cell() {
      return cellOf(zone(), body());
    },
    get position() {
      return { x: body().x, y: body().y };
    },
    get health() {
      return body().health;
    },
    get sheet() {
      return need(player.told("sheet").at(-1), "has no sheet yet").sheet;
    },
    get vitals() {
      return player.told("vitals").at(-1)?.vitals;
    },
    events: member.events,
    told: <Type extends GameEvent["type"]>(type: Type) =>
      member.events.filter((event): event is EventOf<Type> => event.type === type),
    count(item) {
      const { coins, bag } = player.sheet;
      return itemIdOf(item) === COINS ? coins : countIn(bag, itemIdOf(item));
    },
    sees: (name) =>
      [...zone().entities.values()]
        .filter(
          (entity) =>
            isShownTo(zone(), body(), entity) && (name === undefined || answersTo(entity, name)),
        )
        .sort((a, b) => distance(a, body()) - distance(b, body()))
        .map((entity) => figureOf(zone(), entity)),

    send: (intent) =>
      troupe.command(member.zone, { type: "intent", characterId, intent: Intent.parse(intent) }),
    steer: (dx = 0, dy = 0) =>
      player.send({ type: "steer", heading: dx === 0 && dy === 0 ? null : headingOf(dx, dy) }),
    walkTo: (cell) => player.send({ type: "walk", ...centreOf(cell) }),
    interact: (name) => player.send({ type: "interact", ...nearest(name) }),
    cast: (ability, at) =>
      player.send({
        type: "cast",
        ability,
        ...(typeof at === "string" ? nearest(at) : at && centreOf(at)),
      }),
    use: (item) =>
      player.send({
        type: "use",
        key: need(
          player.sheet.bag.find(({ id }) => id === itemIdOf(item)),
          `has no "${item}"`,
        ).key,
      }),
    choose(text) {
      const visit = player.told("visit").at(-1)?.visit;
      const index =
        visit?.type === "dialogue"
          ? visit.choices.findIndex((choice) => choice.includes(text))
          : -1;
      player.send({
        type: "choose",
        index: need(index < 0 ? undefined : index, `is not offered "${text}"`),
      });
    },
    chat: (text) => player.send({ type: "chat", text }),
    leave: () => troupe.command(member.zone, { type: "leave", characterId }),
  };
  return player;
}
