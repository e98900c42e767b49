import { lookNameOf } from "../../../shared/protocol/look-names.ts";
import { actionsIn } from "../../content/actions-in.ts";
import { idOf } from "../../content/lore.ts";
import { whereNamed } from "../../content/mentions.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { isSlipOf } from "../../content/spelling.ts";
import { NAMED_TILE, wearersIn } from "../../content/wearers.ts";
import type { World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { isFile } from "../../formats/looks/references.ts";
import type { Checking } from "./checking.ts";

const NODE_TYPES = ["herb", "ore", "fish"];

/** Only the looks that were written count. One that comes from a name is meant to fall back. */
export function checkLooks(world: World, { problems }: Checking): void {
  const { looks, unusableLooks = [] } = world.presentation;
  const known = new Set([...looks.keys(), ...unusableLooks]);
  function report(source: Source | undefined, faultOf: () => string | undefined): void {
    const fault = source && faultOf();
    if (fault) problems.warn("unknown-look", source, fault);
  }
  // The reader of a Tiled map can say more about a tile that is not there.
  const told = problems.list.filter(({ code }) => code === "unknown-look");
  const isTold = (look: string): boolean =>
    told.some(({ message }) => message.startsWith(`the look ${quote(look)}`));

  for (const zone of world.zones.values()) {
    for (const { look, source } of wearersIn(zone))
      report(source, () => (isTold(look) ? undefined : faultInZone(look, zone, known)));
    for (const node of zone.resources.filter(({ look }) => look === undefined)) {
      report(whereNamed(node, node.type, "type"), () =>
        isNearlyAType(node.type, known) ? faultInZone(node.type, zone, known) : undefined,
      );
    }
  }

  const { items, lore } = world.rules;
  const bodies = new Set([...known].map((name) => name.slice(name.indexOf("/") + 1)));
  for (const item of items.values()) {
    const { look = "" } = item;
    report(whereNamed(item, look, "look"), () =>
      bodies.has(idOf(look)) ? undefined : unknown(look, known),
    );
  }
  for (const ability of lore.abilities.values()) {
    const { look = "" } = ability;
    // Any word will do, such as "poison": a client draws a missile and an area with no picture.
    const isMeant = isFile(look) || [...known].some((each) => isSlipOf(idOf(look), each));
    if (isMeant) report(whereNamed(ability, look, "look"), () => faultByWords(look, known));
  }
  for (const part of [...lore.effects.values(), ...lore.classes.values()]) {
    const { look = "" } = part;
    report(whereNamed(part, look, "look"), () =>
      known.has(idOf(look)) ? undefined : unknown(look, known),
    );
  }
  for (const { action, source } of actionsIn(world)) {
    const look = action.type === "look" ? action.name : undefined;
    if (look !== undefined && !known.has(idOf(look)))
      report(whereNamed(action, look) ?? source, () => unknown(look, known));
  }
}

/** A node of a type of one's own is drawn as a herb, which is no slip. */
function isNearlyAType(type: string, known: ReadonlySet<string>): boolean {
  return didYouMean(type, NODE_TYPES, 1) !== "" || [...known].some((look) => isSlipOf(type, look));
}

function faultInZone(
  look: string,
  { scenery }: ZoneDefinition,
  known: ReadonlySet<string>,
): string | undefined {
  if (known.has(idOf(look))) return undefined;
  const [, digits] = /^tile\W*(\d+)$/i.exec(look) ?? [];
  if (digits !== undefined) {
    if (look !== `tile:${digits}`)
      return `the look ${quote(look)} names no tile. Did you mean ${quote(`tile:${digits}`)}?`;
    if (scenery.tiles[Number(digits) - 1]) return undefined;
    return `the look ${quote(look)} names no tile. The zone's art has ${scenery.tiles.length}, counted from 1.`;
  }
  if (NAMED_TILE.test(look) && !isFile(look))
    return `the look ${quote(look)} names a tile, but this zone has no Tiled tilesets. Give the tile a name under \`looks\`, as in \`barrel: art/props.tsx#12\`.`;
  return faultByWords(look, known);
}

/** As a client tries a look: its whole name, and then each word. */
function faultByWords(look: string, known: ReadonlySet<string>): string | undefined {
  if (known.has(idOf(look))) return undefined;
  const drawn = lookNameOf({ kind: "missile", name: "", look, stance: "" }, (name) =>
    known.has(name),
  );
  const meant = [...known].find((each) => isSlipOf(look.toLowerCase(), each));
  const hasAWord = drawn !== undefined && look.toLowerCase().includes(drawn);
  return hasAWord && !isFile(look) && !/\W/.test(meant ?? "") ? undefined : unknown(look, known);
}

function unknown(look: string, known: ReadonlySet<string>): string {
  if (isFile(look))
    return `${quote(look)} is a file, and a look is called by its name. Give the file a name under \`looks\`, and write that here.`;
  const name = look.toLowerCase();
  const slipsOf = (word: string): string[] => [...known].filter((each) => isSlipOf(word, each));
  const hint =
    didYouMean(name, slipsOf(name).length > 0 ? slipsOf(name).slice(0, 1) : known) ||
    name
      .split(/[^a-z]+/)
      .map((word) => didYouMean(word, slipsOf(word)))
      .find(Boolean);
  return `there is no look ${quote(look)}, so a stand-in is drawn.${hint ?? " Add it under `looks`."}`;
}
