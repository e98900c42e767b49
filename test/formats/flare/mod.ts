import { readFileSync } from "node:fs";
import path from "node:path";
import { flare } from "../../../server/formats/flare/index.ts";
import { stageWorld } from "../../../server/testing/index.ts";
import { scratch } from "../../support/scratch.ts";
import { readAlone } from "../reading.ts";

/** Lines are separated by " | ". */
export const lines = (text: string) => text.replaceAll(" | ", "\n") + "\n";

export const layer = (type: string, ...rows: string[]) =>
  `[layer]\ntype=${type}\ndata=\n${rows.join(",\n")}\n`;

export const event = (text: string) => lines(`[event] | ${text}`);

export const HEADER = lines(
  "[header] | width=8 | height=3 | hero_pos=1,1 | tileset=tilesetdefs/stone.txt",
);

/** A corridor along row 1, shut by a gate at 5,1. */
export const CORRIDOR =
  HEADER +
  layer("object", "1,1,1,1,1,1,1,1", "0,0,0,0,0,2,0,0", "1,1,1,1,1,1,1,1") +
  layer("collision", "1,1,1,1,1,1,1,1", "0,0,0,0,0,1,0,0", "1,1,1,1,1,1,1,1");

export const PARTS = {
  "images/stone.png": readFileSync(
    path.join(import.meta.dirname, "../tiled/document/fixtures/parts/stone.png"),
  ),
  "soundfx/drip.ogg": "OggS\0",
  "tilesetdefs/stone.txt": lines(
    "img=images/stone.png | tile=1,0,0,16,32,8,24 | tile=2,16,0,16,16,8,8 | animation=2;16,0,100ms;32,0,1s;",
  ),
  "items/items.txt": lines(
    "[item] | id=5 | name=Brass Key | quest_item=true | price=9 | pickup_status=has_key | " +
      "[item] | id=6 | name=Cudgel | item_type=main | dmg=melee,6,10 | price=20",
  ),
  "animations/rat.txt": lines(
    "image=images/stone.png | [stance] | frame=0,0,0,0,4,4,2,2 | frame=0,6,40,8,10,12,5,11",
  ),
  "enemies/base/vermin.txt": lines(
    "animations=animations/rat.txt | stat=hp,3 | stat=dmg_melee_min,1 | stat=dmg_melee_max,2",
  ),
  "enemies/rat.txt": lines(
    "INCLUDE enemies/base/vermin.txt | name=Rat | level=1 | categories=vermin,rat | xp=4",
  ),
  "enemies/rat_king.txt": lines(
    "INCLUDE enemies/base/vermin.txt | name=Rat King | level=3 | categories=vermin,king | rarity=rare | " +
      "speed=0 | defeat_status=king_dead | quest_loot=hired,has_key,5",
  ),
  "loot/purse.txt": lines("loot=currency,50,2,4 | loot=6,10 | loot=5,10"),
  "scripts/gate.txt":
    event("requires_status=oiled | mapmod=collision,5,1,0") + event("msg=Something creaks."),
  "npcs/warden.txt": lines(
    "name=Warden | talker=true | vendor=true | constant_stock=6:2 | " +
      "[dialog] | topic=Work | requires_not_status=hired | him=Rats, everywhere. | you=How many? | " +
      "him=Will you help? | response=yes | " +
      "[dialog] | id=yes | response_only=true | topic=Gladly | requires_not_status=hired | " +
      "reward_currency=30 | him=Take this. | set_status=hired | him=Go.",
  ),
};

export function inside(folder: string, files: Record<string, string | Uint8Array>) {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]),
  );
}

/** The folder of a mod called "crypt", whose one map is "cellar". */
export function modWith(map: string, files = {}) {
  const all = inside("crypt", { ...PARTS, "maps/cellar.txt": map, ...files });
  return path.join(scratch(all), "crypt");
}

/** What the reader alone makes of the cellar. */
export function readCellar(mod: string) {
  return readAlone(flare, path.join(mod, "maps/cellar.txt"));
}

export const read = (map: string, files = {}) => readCellar(modWith(map, files));

/** Ada in the corridor, with these sections added to it. */
export async function visit(sections: string, settings = {}, files = {}) {
  const scene = await stageWorld(modWith(CORRIDOR + sections, files));
  const ada = scene.join("Ada", settings);
  scene.advance({ ticks: 2 });
  return { scene, ada };
}
