import { RANKS } from "../../../shared/protocol/state.ts";
import { LOOKS } from "../../content/looks.ts";
import { whereNamed } from "../../content/mentions.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { isSlipOf } from "../../content/spelling.ts";
import type { World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Checking } from "./checking.ts";
import type { Use } from "./names.ts";

const NODE_TYPES = ["herb", "ore", "fish"];
const IMAGE_FILE = /\.(png|jpe?g|gif|webp|bmp|svg)$/i;

/** Only the looks that were written count. One that comes from a name is meant to fall back. */
export function checkLooks({ zones }: World, { problems }: Checking): void {
  for (const zone of zones.values()) {
    for (const { name, source } of looksWrittenIn(zone)) {
      const fault = faultOf(name, zone);
      if (fault) problems.warn("unknown-look", source, fault);
    }
  }
}

function looksWrittenIn({ mobs, resources, doors, triggers }: ZoneDefinition): Use[] {
  function written(part: object, key: string, name: string | undefined): Use[] {
    const source = name && whereNamed(part, name, key);
    return source ? [{ name, source }] : [];
  }
  // A node of a type of one's own is drawn as a herb, which is no slip.
  const isNearlyAType = ({ name }: Use): boolean =>
    didYouMean(name, NODE_TYPES, 1) !== "" || LOOKS.some((look) => isSlipOf(name, look));
  return [
    ...mobs.flatMap((mob) => [
      ...written(mob, "look", mob.look),
      ...RANKS.flatMap((rank) => written(mob, `${rank}.look`, mob.ranks[rank].look)),
    ]),
    ...resources.flatMap((node) =>
      node.look === undefined
        ? written(node, "type", node.type).filter(isNearlyAType)
        : written(node, "look", node.look),
    ),
    ...doors.flatMap((door) => [
      ...written(door, "look", door.look),
      ...written(door, "openLook", door.openLook),
    ]),
    ...triggers.flatMap(({ hotspot }) => (hotspot ? written(hotspot, "look", hotspot.look) : [])),
  ];
}

/** As the client tries a look: a tile, a whole name, and then each word. */
function faultOf(look: string, { scenery }: ZoneDefinition): string | undefined {
  const [, digits] = /^tile\W*(\d+)$/i.exec(look) ?? [];
  if (digits !== undefined) {
    if (look !== `tile:${digits}`)
      return `the look ${quote(look)} names no tile. Did you mean ${quote(`tile:${digits}`)}?`;
    if (scenery.tiles[Number(digits) - 1]) return undefined;
    return `the look ${quote(look)} names no tile. The zone's art has ${scenery.tiles.length}, counted from 1.`;
  }
  if (IMAGE_FILE.test(look))
    return `a look cannot be an image file, as ${quote(look)} is. Draw the thing on the map with that picture.`;

  const name = look.toLowerCase();
  if (LOOKS.includes(name)) return undefined;
  const words = name.split(/[^a-z]+/);
  const meant = LOOKS.find((each) => isSlipOf(name, each));
  if (words.some((word) => LOOKS.includes(word)) && !/\W/.test(meant ?? "")) return undefined;
  const hint =
    didYouMean(name, meant ? [meant] : LOOKS) ||
    words
      .map((word) =>
        didYouMean(
          word,
          LOOKS.filter((each) => isSlipOf(word, each)),
        ),
      )
      .find(Boolean);
  return `the client has no look ${quote(look)}, so it draws another.${hint ?? ""}`;
}
