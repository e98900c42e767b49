import type { Conventions } from "../conventions/language.ts";
import { matchOf, type Blanks } from "../conventions/match.ts";
import { textsOf, type Thing } from "../conventions/things.ts";
import { keyOf, NOT, WALL, Words, wordsOf } from "../conventions/words.ts";
import { namesWall, solidityOf } from "../properties.ts";
import type { ResolvedLayer } from "../resolve/resolved-map.ts";

/** How walls are told in one map. `listed` is its zone file's `collision`. */
export interface WallRules {
  conventions: Conventions;
  listed?: readonly string[];
}

/** Whether everything on a layer blocks: by the zone file's list, or else by its name or properties. */
export function isWallLayer(layer: ResolvedLayer, { conventions, listed }: WallRules): boolean {
  const names = [layer.name, ...layer.groups];
  if (listed)
    return listed.some((each) => names.some((name) => name.toLowerCase() === each.toLowerCase()));
  const said = saidOf(layer.properties, conventions);
  return (
    said?.isSolid ??
    [...names, layer.class].some((name) => isWallName(name, conventions, layer.kind === "objects"))
  );
}

const BUILT = new Words("wall solid");

/** A layer of tiles with "wall" among its words is as likely to be the art of one. */
export function isWallName(name: string, { guess }: Conventions, isInvisible: boolean): boolean {
  if (namesWall(name)) return true;
  return guess && (WALL.areIn(name) || (isInvisible && BUILT.areIn(name))) && !NOT.areIn(name);
}

const BLOCKS =
  /^(is|ge|can)?(collidable|collides?|collision|solid|wall|blocks?(walk|walking|move|movement|player)?|blocking|blocked|obstacle|impassable)$/;
const ADMITS = /^(is|can)?(passable|walkable|walk)$/;

const KINDS = /(type|kind|class|flags?|tags?|category)$/i;

export function saidOf(
  properties: Thing["properties"],
  conventions: Conventions,
): ReturnType<typeof solidityOf> {
  const said = solidityOf(properties);
  if (said || !conventions.guess) return said;
  for (const [property, text] of textsOf(properties)) {
    const isOn = !/^(false|no|0)$/i.test(text);
    if (BLOCKS.test(keyOf(property))) return { isSolid: isOn, property };
    if (KINDS.test(property) ? isWallName(text, conventions, false) : WALL.has(keyOf(text)))
      return { isSolid: true, property };
    if (ADMITS.test(keyOf(property))) return { isSolid: !isOn, property };
  }
  return undefined;
}

/** Bits for a cell's `sides`. */
export interface Passage {
  enter: number;
  exit: number;
}

/** What the rules say of a tile or an object. With none, its names and properties decide. */
export function rulingOn(
  thing: Thing,
  conventions: Conventions,
): Passage | "wall" | "water" | "prop" | "open" | undefined {
  const isOpen = matchOf(conventions.open, thing) !== undefined;
  const sides = matchOf(conventions.sides, thing);
  const passage = sides && passageOf(sides.blanks);
  // The rule for `enter_from` that every world has gives way to `open`.
  if (passage && !(isOpen && sides.rule === conventions.sides.at(-1))) return passage;
  if (matchOf(conventions.walls, thing)) return "wall";
  if (matchOf(conventions.water, thing)) return "water";
  if (matchOf(conventions.props, thing)) return "prop";
  return isOpen ? "open" : undefined;
}

const ALL_SIDES = 0b1111;
const SIDES = ["right east", "down south bottom", "left west", "up north top"].map(
  (words) => new Words(words),
);

export function sidesIn(text = ""): number {
  const words = wordsOf(text);
  return SIDES.reduce(
    (bits, side, index) => bits | (Number(words.some((word) => side.has(word))) << index),
    0,
  );
}

/** With only its exits named, a cell is entered from the other sides, as a ledge is. */
function passageOf({ enter, exit, shut }: Blanks): Passage | undefined {
  if (sidesIn(shut) !== 0)
    return { enter: ALL_SIDES & ~sidesIn(shut), exit: ALL_SIDES & ~sidesIn(shut) };
  if (enter === undefined && exit === undefined) return undefined;
  const [ins, outs] = [sidesIn(enter), sidesIn(exit)];
  return { enter: ins || (outs && ALL_SIDES & ~outs), exit: outs || ALL_SIDES };
}
