import { groundOf, heightOf } from "../../../../shared/grid/grid.ts";
import { tileNumberOf } from "../../../../shared/protocol/scenery.ts";
import { RANKS } from "../../../../shared/protocol/state.ts";
import { joinCustoms, type Customs } from "../../../content/customs.ts";
import type { Lore } from "../../../content/lore.ts";
import type { MobDefinition, Spawner } from "../../../content/mobs.ts";
import type { Action, Condition, TileChange, Trigger, When } from "../../../content/triggers.ts";
import { placeNamed, type ZoneDefinition } from "../../../content/zone.ts";
import { once } from "../../once.ts";
import { loreOf } from "./lore.ts";
import { questsOf, startingAtStart } from "./people.ts";
import { LONGEST_SECONDS, unlike } from "./settings.ts";
import { liveTriggersOf } from "./triggers.ts";
import { tileOfLook } from "./wording.ts";

const WATCHES_CELLS = new Set<When>(["enter", "leave", "stay", "timer"]);

const MOMENTS = ["actions", "onHurt", "onStrike", "onDeath", "onEnd"] as const;

/** Labels, and what is compared in another form. */
const NOT_COMPARED = {
  artSettings: "",
  id: "",
  format: "",
  rules: "",
  mobs: "",
  census: "",
  arrivals: "",
  depths: "",
  terrain: "",
};

/**
 * A zone with all taken out that makes no difference to play, such as the order of cells and the
 * numbers of tiles. Whatever is not named here is passed on whole, so nothing escapes comparison.
 */
export function meaningOf(zone: ZoneDefinition, placeNames: readonly string[]): object {
  const { layout, terrain, scenery, census, spawners, resources } = zone;
  const meanings = new Meanings(zone);
  const drawnFirst = <Thing extends { cells: unknown[] }>(things: Thing[]): Thing[] =>
    things.toSorted((a, b) => Number(a.cells.length === 0) - Number(b.cells.length === 0));
  const groundTypes = new Map(
    terrain.groundTypes.map((type) => [
      type,
      JSON.stringify([type.name, type.speed, type.status, type.damagePerSecond || 0, type.effect]),
    ]),
  );
  const byId = <Thing extends { id: string }>(things: Thing[]): Thing[] =>
    [...new Map(things.map((thing) => [thing.id, thing])).values()].sort((a, b) =>
      a.id < b.id ? -1 : 1,
    );
  return {
    ...zone,
    ...NOT_COMPARED,
    layout: { ...layout, origin: layout.origin ?? { column: 0, row: 0 } },
    collision: terrain.stops,
    heights: terrain.stops.map((_, cell) => heightOf(terrain, cell)),
    ground: Array.from(terrain.stops, (_, cell) => groundTypes.get(groundOf(terrain, cell))),
    maxStep: Math.min(terrain.maxStep, 255),
    scenery: {
      lift: terrain.heights?.some((height) => height > 0) && scenery.heightStepPixels,
      cliffs: scenery.tiles.some(({ cliff }) => cliff),
      layers: scenery.layers
        .filter(
          (layer) => layer.kind !== "sprites" || (layer.opacity > 0 && layer.sprites.length > 0),
        )
        .map((layer) =>
          [layer.kind, layer.depth, layer.kind === "tiles" && !!layer.isCover].join(),
        ),
    },
    start: zone.start?.position,
    places: placeNames.map((name) => ({ ...placeNamed(zone, name), name })),
    portals: census.portals
      .map((id) => meanings.zoneId(id))
      .sort()
      .join(),
    spawners: drawnFirst(spawners).map((spawner) => meanings.spawner(spawner)),
    resources: drawnFirst(resources).map((resource) => ({
      ...resource,
      look: meanings.look(resource.look),
      script: resource.script && meanings.script(resource.script),
      respawnSeconds: Math.min(resource.respawnSeconds, LONGEST_SECONDS),
    })),
    triggers: liveTriggersOf(zone).map((trigger) => meanings.trigger(trigger)),
    doors: zone.doors.map((door) => ({
      ...door,
      look: meanings.look(door.look),
      openLook: meanings.look(door.openLook),
    })),
    lore: meanings.lore(loreOf(zone)),
    customs: meanings.customs(joinCustoms(zone.customs ? [zone.customs] : [])),
    // An item's facts are made from the rest, once it is in a world.
    items: byId(zone.items).map((item) => ({
      ...item,
      ...READ_LATER,
      facts: undefined,
      use: meanings.actions(item.use ?? []),
    })),
    quests: byId(questsOf(zone)).map((quest) => ({
      ...quest,
      // Worked out from the mobs, once it is in a world.
      finishers: undefined,
      onStart: meanings.actions(quest.onStart),
      rewards: meanings.actions(quest.rewards),
    })),
  };
}

/** A zone has these only once it is in a world. */
const READ_LATER = { icon: undefined, sounds: undefined };

class Meanings {
  readonly #zone: ZoneDefinition;
  readonly #mobs = new Map<MobDefinition, object>();

  constructor(zone: ZoneDefinition) {
    this.#zone = zone;
  }

  zoneId(id: string): string {
    return id === this.#zone.id ? "" : id;
  }

  look(look: string | undefined): string | undefined {
    const tile = this.#zone.scenery.tiles[(tileOfLook(look) ?? 0) - 1];
    return tile ? `a tile of ${Math.max(1, tile.frames.length)} frames` : look;
  }

  lore({ stats, pools, damageKinds, effects, abilities, classes }: Lore): object {
    const table = <Entry>(
      entries: ReadonlyMap<string, Entry>,
      meaning: (entry: Entry) => unknown = (entry) => entry,
    ): object => Object.fromEntries([...entries].map(([key, entry]) => [key, meaning(entry)]));
    return {
      stats: table(stats),
      pools: table(pools),
      damageKinds: [...damageKinds].sort(),
      effects: table(effects, (effect) => ({
        ...effect,
        ...READ_LATER,
        ...Object.fromEntries(MOMENTS.map((moment) => [moment, this.actions(effect[moment])])),
      })),
      abilities: table(abilities, (ability) => ({ ...this.script(ability), ...READ_LATER })),
      classes: table(classes, (each) => ({ ...each, ...READ_LATER })),
    };
  }

  customs({ variables, recipes, schedules }: Customs): object {
    return {
      variables: Object.fromEntries(variables),
      recipes: Object.fromEntries([...recipes].map(([id, each]) => [id, this.script(each)])),
      schedules: Object.fromEntries(
        [...schedules.values()].map((each) => [each.name, { ...this.script(each), zone: "" }]),
      ),
    };
  }

  spawner(spawner: Spawner): object {
    const total = spawner.choices.reduce((sum, { weight }) => sum + weight, 0);
    const shares = new Map<string, { mob: object; weight: number }>();
    for (const { mob, weight } of spawner.choices) {
      const key = [mob.ranks.regular.name ?? mob.name, mob.level, mob.health].join().toLowerCase();
      once(shares, key, () => ({ mob: this.#mob(mob), weight: 0 })).weight += weight / total;
    }
    const respawnSeconds = Math.min(spawner.respawnSeconds, LONGEST_SECONDS);
    return { ...spawner, respawnSeconds, choices: [...shares.values()] };
  }

  trigger(trigger: Trigger): object {
    const { when, cells, hotspot, actions } = trigger;
    const leaves = (action: Action): number =>
      Number(action.type === "travel" && action.to.zone !== this.#zone.id);
    return {
      ...trigger,
      name: cells.length > 0 || hotspot ? trigger.name : "",
      cells: WATCHES_CELLS.has(when) ? cells : [],
      cooldownSeconds: Math.min(trigger.cooldownSeconds, LONGEST_SECONDS),
      hotspot: hotspot && { ...hotspot, look: this.look(hotspot.look) },
      actions: this.actions(actions.toSorted((a, b) => leaves(b) - leaves(a))),
      otherwise: this.actions(trigger.otherwise),
    };
  }

  actions(actions: readonly Action[]): object[] {
    return actions.flatMap((action): object | object[] => {
      switch (action.type) {
        case "branch":
          return action.conditions.length === 0
            ? this.actions(action.actions)
            : this.script(action);
        case "oneOf":
          return { ...action, choices: action.choices.map((choice) => this.actions([choice])) };
        case "self":
          return this.script(action);
        case "travel":
          return { ...action, to: { ...action.to, zone: this.zoneId(action.to.zone) } };
        case "spawn":
          return { ...action, spawner: this.spawner({ ...action.spawner, respawnSeconds: 0 }) };
        case "tiles":
          return { ...action, changes: action.changes.map((change) => this.#change(change)) };
        default:
          return action;
      }
    });
  }

  script(script: { conditions?: Condition[]; actions: Action[]; otherwise?: Action[] }): object {
    const { actions, otherwise = [] } = script;
    return { ...script, actions: this.actions(actions), otherwise: this.actions(otherwise) };
  }

  #change({ cell, layer, value, or = value }: TileChange): object {
    if (layer === "collision") return { cell, stops: [value, or].sort((a, b) => a - b).join() };
    const { layers } = this.#zone.scenery;
    return {
      cell,
      layer: layers.slice(0, layer).filter(({ kind }) => kind === "tiles").length,
      tiles: [...new Set([value, or])]
        .map((tile) => Math.sign(tileNumberOf(tile)))
        .sort((a, b) => a - b)
        .join(),
    };
  }

  #roles({ quests }: MobDefinition): object[] {
    return [...new Set(quests.map(({ quest }) => quest))].sort().map((id) => {
      const roles = quests.filter(({ quest }) => quest === id);
      const own = this.#zone.quests.find((quest) => quest.id === id)?.lines;
      const finisher = roles.find(({ finishes }) => finishes);
      const lines = finisher && { ...finisher.lines, ...unlike({}, { ...own }) };
      return { id, starts: roles.some(({ starts }) => starts), finishes: !!finisher, lines };
    });
  }

  #mob(mob: MobDefinition): object {
    const known = this.#mobs.get(mob);
    if (known) return known;
    // Known before its scripts, which may spawn this very mob.
    const meaning = {};
    this.#mobs.set(mob, meaning);
    const ranks = RANKS.map((rank) => {
      const { name = mob.name, look, ...rest } = mob.ranks[rank];
      return { ...rest, shownName: name.toLowerCase(), look: this.look(look) };
    });
    const nodes = Object.entries(mob.dialogue ? startingAtStart(mob.dialogue).nodes : {}).map(
      ([key, node]) => {
        const lines = node.lines.map(({ text, choices }) => ({
          text,
          choices: choices.map((each) => this.script(each)),
        }));
        return { ...this.script(node), key, lines };
      },
    );
    return Object.assign(meaning, mob, {
      name: mob.name.toLowerCase(),
      look: this.look(mob.look),
      isMinion: undefined,
      ranks,
      // Each level of a mob has only the abilities that it knows.
      tactics: (mob.tactics ?? []).map((tactic) => ({ ...tactic, level: undefined })),
      onKill: this.actions(mob.onKill),
      dialogue: nodes.sort((a, b) => (a.key < b.key ? -1 : 1)),
      quests: this.#roles(mob),
    });
  }
}
