import { setTimeout as sleep } from "node:timers/promises";
import { fightOn } from "../../server/bots/fighting.ts";
import { destinationsOf } from "../../server/content/triggers.ts";
import type { World } from "../../server/content/world.ts";
import { placeNamed } from "../../server/content/zone.ts";
import { distance, isWithinTiles, type Point } from "../../shared/grid/point.ts";
import { Policy } from "../../shared/policy/policy.ts";
import type { VisitView } from "../../shared/protocol/events.ts";
import type { EntityKind, EntityView } from "../../shared/protocol/state.ts";
import { countOf } from "../support/playing.ts";
import type { TestClient } from "../support/server.ts";

/** For one step. It is a limit for a hang, and not a measure of speed. */
const PATIENCE_MS = 90_000;

/** The server takes 60 messages a second, however fast its ticks are. */
const RETRY_MS = 40;
const CLICK_MS = 1000;

/** A player who knows the map, and otherwise has only what the server sends. */
export class Adventurer {
  readonly #client: TestClient;
  readonly #world: World;
  readonly #policy = new Policy();
  #visit: VisitView | undefined;
  #clicked: { target: number; at: number } | undefined;
  #stroll: { goal: string; at: string } | undefined;

  constructor(client: TestClient, world: World) {
    this.#client = client;
    this.#world = world;
    client.on("visit", ({ visit }) => (this.#visit = visit));
  }

  get #zone() {
    return this.#world.zones.get(this.#client.zone!.payload.id)!;
  }

  get #sheet() {
    return this.#client.sheet!;
  }

  /** Walks through the portal to each of these zones in turn. */
  async travel(...route: string[]) {
    for (const id of route) {
      const from = this.#zone;
      const portal = from.triggers.find(({ actions }) =>
        destinationsOf(actions).some(({ zone }) => zone === id),
      )!;
      const middle = this.#middleOf(portal.cells);
      await this.#until(
        `reach ${id}`,
        () => this.#zone.id === id,
        () => this.#walk(middle),
      );
    }
  }

  async talk(name: string) {
    this.#client.send({ type: "close" });
    await this.#until("end a conversation", () => !this.#visit);
    await this.#until(
      `talk to ${name}`,
      () => this.#visit?.type === "dialogue" && this.#visit.name === name,
      () => this.#seek("mob", name),
    );
  }

  async accept(quest: string, from: string) {
    await this.talk(from);
    if (!this.#choices().includes("I will do it.")) await this.#choose(quest);
    await this.#choose("I will do it.");
    await this.#until(`start ${quest}`, () =>
      this.#sheet.quests.some(({ name }) => name === quest),
    );
  }

  async handIn(quest: string, to: string) {
    await this.talk(to);
    // Someone with nothing else to say takes the quest at once.
    if (this.#choices().includes(quest)) await this.#choose(quest);
    await this.#until(
      `finish ${quest}`,
      () => !this.#sheet.quests.some(({ name }) => name === quest),
    );
  }

  /** Until no quest asks for more of them, or of what they drop. */
  hunt(name: string, forItem?: string) {
    const objective = forItem ? `Gather ${forItem}` : `Defeat ${name}`;
    return this.#until(
      objective,
      () => this.#hasMet(objective),
      () => this.#pickUp(forItem) || this.#seek("mob", name),
    );
  }

  gather(name: string) {
    return this.#until(
      `gather ${name}`,
      () => this.#hasMet(`Gather ${name}`),
      () => this.#seek("node", name),
    );
  }

  reach(place: string) {
    const { position } = placeNamed(this.#zone, place)!;
    return this.#until(
      `reach ${place}`,
      () => this.#hasMet(`Reach ${place}`),
      () => this.#walk(position),
    );
  }

  /** Uses a lever, a chest or a door, until the game answers with these words. */
  use(name: string, answer: string) {
    const hasAnswered = () =>
      this.#client.events.some((event) => event.type === "said" && event.text.includes(answer));
    return this.#until(`use ${name}`, hasAnswered, () => this.#seek("hotspot", name));
  }

  /** Says this to someone, and walks them to a place in the next zone. If they die, it fetches them again. */
  async escort(name: string, line: string, zone: string, place: string) {
    const home = this.#zone.id;
    const isBrought = () => this.#hasMet(`Bring ${name} to ${place}`);
    const isLost = () => {
      const { entities, you } = this.#client.zone!.state;
      return ![...entities.values()].some((each) => each.name === name && each.leader === `${you}`);
    };
    for (;;) {
      await this.talk(name);
      await this.#choose(line);
      await this.travel(zone);
      const { position } = placeNamed(this.#zone, place)!;
      const hasArrived = () => {
        const { me } = this.#client.zone!;
        return me !== undefined && isWithinTiles(me, position, 1);
      };
      await this.#until(
        `bring ${name} to ${place}`,
        () => isBrought() || (hasArrived() && isLost()),
        () => this.#walk(position),
      );
      if (isBrought()) return;
      await this.travel(home);
    }
  }

  /** Gathers from the nodes of this name, or loots the mobs, until the bag has this many. */
  collect(count: number, item: string, mob?: string) {
    return this.#until(
      `collect ${item}`,
      () => countOf(this.#client, item) >= count,
      () => (mob ? this.#pickUp(item) || this.#seek("mob", mob) : this.#seek("node", item)),
    );
  }

  async craft(recipe: string, station: string) {
    const [before, at] = [countOf(this.#client, recipe), this.#homeOf(station)];
    await this.#until(
      `reach ${station}`,
      () => isWithinTiles(this.#client.zone!.me!, at, 3),
      () => this.#seek("hotspot", station),
    );
    this.#client.send({ type: "craft", recipe });
    await this.#until(`craft ${recipe}`, () => countOf(this.#client, recipe) > before);
  }

  equip(name: string) {
    const isWorn = () => Object.values(this.#sheet.equipment).some((item) => item.name === name);
    const { key } = this.#sheet.bag.find((item) => item.name === name)!;
    this.#client.send({ type: "use", key });
    return this.#until(`equip ${name}`, isWorn);
  }

  #hasMet(text: string) {
    return this.#sheet.quests.some(({ objectives }) =>
      objectives.some((each) => each.text === text && each.count === each.goal),
    );
  }

  #choices() {
    return this.#visit?.type === "dialogue" ? this.#visit.choices : [];
  }

  #choose(text: string) {
    const before = JSON.stringify(this.#visit);
    const index = this.#choices().indexOf(text);
    if (index < 0) throw new Error(`"${text}" is not offered in ${before}`);
    this.#client.send({ type: "choose", index });
    return this.#until(`choose ${text}`, () => JSON.stringify(this.#visit) !== before);
  }

  #pickUp(item: string | undefined) {
    return item !== undefined && this.#approach("loot", ({ name }) => name.includes(item));
  }

  #seek(kind: EntityKind, name: string) {
    if (!this.#approach(kind, (each) => each.name === name)) this.#walk(this.#homeOf(name));
  }

  /** Goes for the nearest such thing in view, but sees through what it has begun. */
  #approach(kind: EntityKind, isWanted: (entity: EntityView) => boolean) {
    const { state, me } = this.#client.zone!;
    const found = [...state.entities]
      .filter(([, entity]) => entity.kind === kind && isWanted(entity))
      .sort(([, a], [, b]) => distance(a, me!) - distance(b, me!))
      .map(([id]) => Number(id));
    const target = found.includes(me!.target) ? me!.target : found[0];
    if (target === undefined) return false;
    const isFoe = kind === "mob" && state.entities.get(String(target))!.stance !== "friendly";
    if (isFoe) fightOn(this.#client, this.#policy, target);
    else this.#click(target);
    return true;
  }

  /** Seldom twice, as a second click would begin a conversation again. */
  #click(target: number) {
    const at = performance.now();
    if (this.#clicked?.target === target && at - this.#clicked.at < CLICK_MS) return;
    this.#clicked = { target, at };
    this.#client.send({ type: "interact", target });
  }

  /** Turns on whatever is attacking it from near by. */
  #defend() {
    const { state, me } = this.#client.zone!;
    const attackers = [...state.entities.values()].filter(
      (each) => each.kind === "mob" && each.target === state.you && isWithinTiles(each, me!, 5),
    );
    return this.#approach("mob", (each) => attackers.includes(each));
  }

  #homeOf(name: string) {
    const { spawners, resources, triggers } = this.#zone;
    const home =
      spawners.find(({ choices }) => choices.some(({ mob }) => mob.name === name)) ??
      resources.find((resource) => resource.name === name) ??
      triggers.find(({ hotspot }) => hotspot?.tooltip === name)!;
    return this.#middleOf(home.cells);
  }

  #middleOf(cells: number[]) {
    return this.#client.zone!.grid.centreOf(cells[cells.length >> 1]!);
  }

  /** Asks again only on coming to a halt, as a new route first returns to the middle of the cell. */
  #walk({ x, y }: Point) {
    const { me, payload } = this.#client.zone!;
    const [goal, at] = [`${payload.id} ${x},${y}`, `${me!.x},${me!.y}`];
    if (goal !== this.#stroll?.goal || at === this.#stroll.at)
      this.#client.send({ type: "walk", x, y });
    this.#stroll = { goal, at };
  }

  async #until(goal: string, isDone: () => boolean, act?: () => unknown) {
    this.#clicked = undefined;
    const began = performance.now();
    let actedAt = -Infinity;
    for (; this.#client.status !== "playing" || !isDone(); await sleep(10)) {
      const now = performance.now();
      if (now - began > PATIENCE_MS) {
        const lately = JSON.stringify(
          this.#client.events
            .filter(({ type }) => ["refused", "said", "died"].includes(type))
            .slice(-4),
        );
        throw new Error(
          `${this.#sheet.name} could not ${goal} in ${this.#zone.id}. Lately: ${lately}`,
        );
      }
      if (now - actedAt < RETRY_MS || this.#client.status !== "playing" || !this.#client.zone?.me)
        continue;
      actedAt = now;
      if (act && !this.#defend()) act();
    }
  }
}
