import type { Look } from "../../../../shared/protocol/looks.ts";
import { idOf } from "../../../content/lore.ts";
import { directionOf } from "../../looks/flare.ts";
import { layered } from "../../looks/variants.ts";
import { SLOTS } from "../items/slots.ts";
import type { Game } from "../mods/game.ts";
import { allOf, lastOf, type Entry, type Section } from "../text/syntax.ts";
import { namesOf, partsOf } from "../text/values.ts";
import { studioOf } from "./studio.ts";

/** One of engine/hero_options.txt. */
interface Hero {
  name: string;
  /** Its folder of animations. */
  base: string;
  head: string;
  entry: Entry;
}

const MOST = { heroes: 64, frames: 256 };

/** Enters the looks that a player can choose. Options that differ only in portrait and name are one. */
export function heroesOf(game: Game): Hero[] {
  return game.once("heroes", () => {
    const studio = studioOf(game);
    const options = new Map<string, Hero>();
    for (const entry of allOf(studio.settings("engine/hero_options.txt"), "option")) {
      const [, base = "", head = "", , name] = partsOf(entry);
      const key = `${base} ${head}`;
      if (!options.has(key)) options.set(key, { name: idOf(name || key), base, head, entry });
    }
    return [...options.values()].slice(0, MOST.heroes).filter((hero) => {
      const look = bodyOf(hero, game);
      if (!look || studio.art.looks.has(hero.name)) return false;
      const voice = studio.settings(`engine/avatar/${hero.base}.txt`);
      studio.art.looks.set(hero.name, { ...look, sounds: studio.voice(voice) });
      const fanfare = studio.sounds(allOf(voice, "sfx_levelup"));
      if (fanfare) studio.art.sounds.level = fanfare;
      return studio.art.playerLooks.push(hero.name);
    });
  });
}

/** Enters an item's `gfx` for each hero that has it, and answers with its name. */
export function gearOf(entries: readonly Entry[], game: Game): string | undefined {
  const entry = lastOf(entries, "gfx");
  const type = lastOf(entries, "item_type")?.value.toLowerCase() ?? "";
  const name = entry && partsOf(entry)[0];
  if (!name) return undefined;
  const wearers = heroesOf(game).filter((hero) => {
    const gear = layerOf(hero, name, entry, game);
    if (!gear) return false;
    // Boots take the place of the legs, which share their slot, so they bring those along.
    const top = topTypeLike(type, game);
    const over = top === type ? undefined : layerOf(hero, `default_${top}`, entry, game);
    const look = over ? layered([gear, over]) : gear;
    return studioOf(game).art.looks.set(idOf(`${hero.name}/${name}`), look);
  });
  return wearers.length > 0 ? idOf(name) : undefined;
}

function bodyOf(hero: Hero, game: Game): Look | undefined {
  const slotOf = (type: string): string =>
    (topTypeLike(type, game) === type && SLOTS.get(type)) || `flare ${type}`;
  const orders = ordersOf(game);
  const parts = (orders[0] ?? []).flatMap((type) => {
    const look = layerOf(hero, type === "head" ? hero.head : `default_${type}`, hero.entry, game);
    return look
      ? { ...look, layers: look.layers.map((layer) => ({ ...layer, slot: slotOf(type) })) }
      : [];
  });
  if (parts.length === 0) return undefined;
  return { ...layered(parts), order: orders.map((types) => types.map(slotOf)) };
}

/** The types of layer from back to front, for each facing. */
function ordersOf(game: Game): string[][] {
  return game.once("hero layers", () => {
    const studio = studioOf(game);
    const lines = allOf(studio.settings("engine/hero_layers.txt"), "layer").map(namesOf);
    return Array.from({ length: 8 }, (_, turn) => {
      const direction = (turn + 8 - studio.firstTurn) % 8;
      const line = lines.findLast(([way = ""]) => directionOf(way) === direction) ?? lines[0];
      return line?.slice(1).map((type) => type.toLowerCase()) ?? [];
    });
  });
}

/** Of the types that share a slot here, the one that is drawn last. */
function topTypeLike(type: string, game: Game): string {
  const slot = SLOTS.get(type);
  return ordersOf(game)[0]?.findLast((each) => slot && SLOTS.get(each) === slot) ?? type;
}

function layerOf({ base }: Hero, name: string, from: Entry, game: Game): Look | undefined {
  const reference = `animations/avatar/${base}/${name}.txt`;
  return game.find(reference) ? studioOf(game).animation(reference, from, withBlanks) : undefined;
}

/** A packed layer omits the frames in which it is hidden. Blank ones keep it in step with the others. */
function withBlanks(sections: Section[]): Section[] {
  if (!sections.some(({ entries }) => lastOf(entries, "frame"))) return sections;
  return sections.map((section) => {
    const count = Math.min(MOST.frames, Number(lastOf(section.entries, "frames")?.value) || 0);
    const frames = allOf(section.entries, "frame");
    if (frames.length >= 8 * count) return section;
    const drawn = new Set(
      frames.map(partsOf).map(([step, way = ""]) => `${step},${directionOf(way)}`),
    );
    const blanks = Array.from({ length: 8 * count }, (_, at) => `${at >> 3},${at % 8}`)
      .filter((place) => !drawn.has(place))
      .map((place) => ({ ...section, key: "frame", value: `${place},0,0,0,0,0,0` }));
    return { ...section, entries: [...section.entries, ...blanks] };
  });
}
