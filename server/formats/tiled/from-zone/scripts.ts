import { Stops } from "../../../../shared/grid/grid.ts";
import type { Spawner } from "../../../content/mobs.ts";
import type { Action, Condition, Destination, TileChange } from "../../../content/triggers.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { pathFrom } from "../../files/paths.ts";
import { dropSettings } from "./drops.ts";
import { listOrNothing, rangeOf, unlike, within, type Settings } from "./settings.ts";
import { areaRound, cellPair, cellUnder, type Wording } from "./wording.ts";
import * as v from "../../zone-file/values.ts";

interface Script {
  conditions: readonly Condition[];
  actions: readonly Action[];
  otherwise?: readonly Action[];
}

export function scriptSettings(script: Script, wording: Wording): Settings {
  return {
    if: conditionList(script.conditions),
    do: actionList(script.actions, wording),
    else: actionList(script.otherwise ?? [], wording),
  };
}

export function conditionList(conditions: readonly Condition[]): Settings[] | undefined {
  return listOrNothing(conditions.map(conditionWord));
}

export function actionList(actions: readonly Action[], wording: Wording): Settings[] | undefined {
  return listOrNothing(actions.map((action) => actionWord(action, wording)));
}

export function stackOf({ item, count }: { item: string; count: number }): unknown {
  return count === 1 ? item : { item, count };
}

function conditionWord(condition: Condition): Settings {
  switch (condition.type) {
    case "flag":
      return { flag: condition.flag };
    case "item":
      return { item: stackOf(condition) };
    case "level":
      return { level: within(v.level, condition.atLeast) };
    case "time":
      return { time: condition.is };
    case "quest":
      return { [condition.is === "done" ? "questDone" : "questActive"]: condition.quest };
    case "standing":
      return { standing: { faction: condition.faction, atLeast: condition.atLeast } };
    case "chance":
      return { chance: condition.percent };
    case "not":
      return { not: conditionWord(condition.condition) };
    case "healthBelow":
      return { healthBelow: condition.percent };
    case "effect":
      return { effect: condition.effect };
    case "class":
      return { class: condition.name };
    case "stat":
      return { stat: condition.atLeast };
    case "plugin":
      return { [condition.name]: condition.value ?? null };
  }
}

function actionWord(action: Action, wording: Wording): Settings {
  const { zone } = wording;
  switch (action.type) {
    case "travel":
      return { travel: destinationSettings(action.to, zone) };
    case "checkpoint":
      return { checkpoint: action.at ? cellUnder(zone, action.at) : true };
    case "say":
      return { say: action.text };
    case "flag":
      return { [action.set ? "setFlag" : "clearFlag"]: action.flag };
    case "give":
    case "take":
      return { [action.type]: stackOf(action) };
    case "xp":
      return { xp: action.amount };
    case "standing":
      return { standing: { faction: action.faction, amount: action.amount } };
    case "strike": {
      const to = typeof action.to === "object" ? cellUnder(zone, action.to) : action.to;
      const { ability, damage } = action;
      const what = ability === undefined ? { damage: rangeOf(damage) } : { ability };
      return { strike: { ...what, from: cellUnder(zone, action.from), to } };
    }
    case "loot": {
      const at = action.at && cellUnder(zone, action.at);
      return { loot: { ...dropSettings(action.drops), level: action.level, at } };
    }
    case "tiles":
      return { tiles: action.changes.map((change) => changeSettings(change, wording)) };
    case "spawn":
      return spawnWord(action.spawner, wording);
    case "talk":
      return { talk: action.mob ?? false };
    case "shop":
    case "stash":
      return { open: action.type };
    case "quest":
      return { [action.step === "start" ? "startQuest" : "finishQuest"]: action.quest };
    case "sound":
      return { sound: pathFrom(wording.folder, action.source) };
    case "branch":
      return { branch: scriptSettings(action, wording) };
    case "oneOf":
      return { oneOf: action.choices.map((choice) => actionWord(choice, wording)) };
    case "look":
      return { look: action.name ?? false };
    case "self":
      return { self: actionList(action.actions, wording) };
    case "plugin":
      return { [action.name]: action.value ?? null };
    default:
      return { [action.type]: valueInFight(action) };
  }
}

type OfFighting =
  | "heal"
  | "hurt"
  | "effect"
  | "cleanse"
  | "restore"
  | "push"
  | "dash"
  | "summon"
  | "follow"
  | "threat"
  | "cast"
  | "learn"
  | "class";

function valueInFight(action: Extract<Action, { type: OfFighting }>): unknown {
  switch (action.type) {
    case "heal":
      return action.amount
        ? { amount: rangeOf(action.amount), per: action.amount.per }
        : action.percent;
    case "hurt": {
      const { damage, per, kind } = action;
      return (per ?? kind) ? { amount: rangeOf(damage), per, kind } : rangeOf(damage);
    }
    case "effect":
      return { name: action.effect, seconds: action.seconds };
    case "cleanse":
      return action.tags;
    case "restore":
      return action.pools;
    case "push":
    case "dash":
      return action.tiles;
    case "summon":
      return { mob: action.mob, count: action.count, seconds: action.seconds };
    case "follow":
      return action.mob ?? false;
    case "threat":
      return action.amount;
    case "cast":
      return action.ability;
    case "learn":
      return action.abilities;
    case "class":
      return action.name;
  }
}

/** The zone's own id is left out, as the new map may have another. */
export function destinationSettings(to: Destination, zone: ZoneDefinition): Settings {
  const cell = to.cell && `${Math.floor(to.cell.column)},${Math.floor(to.cell.row)}`;
  return { zone: to.zone === zone.id ? undefined : to.zone, place: to.place, cell };
}

/** A zone file's toggle goes between one value and the drawn one, so it names the other. */
function changeSettings({ cell, layer, value, or }: TileChange, wording: Wording): Settings {
  const { zone } = wording;
  const scenery = layer === "collision" ? undefined : zone.scenery.layers[layer];
  const drawn = scenery?.kind === "tiles" ? scenery.tiles[cell] : zone.terrain.stops[cell];
  const other = value === drawn ? (or ?? value) : value;
  const change =
    layer === "collision"
      ? { solid: (other & Stops.walking) > 0 }
      : { layer: wording.layerNames[layer], tile: wording.gidOf(other) };
  return { at: cellPair(zone, cell), ...change, toggle: or === undefined ? undefined : true };
}

/** A zone file spawns one kind of mob, in a rectangle. */
function spawnWord({ choices, cells, count }: Spawner, wording: Wording): Settings {
  const where = { ...areaRound(wording.zone, cells), count: rangeOf(count) };
  const words = choices.map(({ mob }) => ({
    spawn: unlike({ size: [1, 1], count: 1 }, { mob: wording.keyOf(mob), ...where }),
  }));
  return (words.length === 1 && words[0]) || { oneOf: words };
}
