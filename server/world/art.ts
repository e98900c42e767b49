import type { Trappings } from "../../shared/protocol/face.ts";
import { USUAL_PLAYER } from "../../shared/protocol/look-names.ts";
import { joinArt, type Art, type Presentation } from "../content/art.ts";
import { itemIdOf } from "../content/items.ts";
import { idOf } from "../content/lore.ts";
import { didYouMean, quote, type Problems } from "../content/problems.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { child, entriesOf, membersOf, sourceOf, withKeys } from "../formats/files/cursor.ts";
import type { Data } from "../formats/files/data.ts";
import { Gallery } from "../formats/looks/gallery.ts";
import { PlayerLookSettings, SoundSettings } from "../formats/looks/settings.ts";
import { soundsBy } from "../formats/looks/sounds.ts";
import { LookTable } from "../formats/looks/table.ts";
import { trappingsIn } from "../formats/looks/trappings.ts";
import { stockLooks } from "./stock.ts";

/** A zone, or the world file. */
type Holder = Pick<ZoneDefinition, "art" | "artSettings" | "items" | "lore">;

/**
 * Reads the looks, icons and sounds that a world's files name, and gives items and the like theirs.
 * That waits until all the files are known, since a look can be made of one from any of them.
 */
export function readArt(
  zones: readonly Holder[],
  world: Holder,
  problems: Problems,
  hasStock: boolean,
): Art & Pick<Presentation, "unusableLooks"> {
  const holders = [...zones, world];
  const gallery = new Gallery(problems);
  const table = new LookTable(gallery);
  const stock = hasStock ? stockLooks() : new Map<string, never>();
  // What an author writes lies over what another game's files give.
  const given = joinArt(holders.flatMap(({ art }) => art ?? []));
  const files = holders.flatMap(({ artSettings }) => artSettings ?? []);
  table.add([...stock, ...given.looks]);
  for (const data of files) table.addWritten(child(data, "looks"));
  const looks = table.finish();
  const unusableLooks = new Set(table.names.filter((name) => !looks.has(name)));
  for (const holder of holders) addTrappings(holder, table, gallery);

  if (looks.get(USUAL_PLAYER) !== stock.get(USUAL_PLAYER)) {
    for (const [name, look] of stock)
      if (name.startsWith(`${USUAL_PLAYER}-`) && looks.get(name) === look) looks.delete(name);
  }
  const known = new Set([...looks.keys(), ...unusableLooks]);
  const written = files.map((data) => ({
    looks: new Map(),
    sounds: cuesIn(child(data, "sounds"), gallery),
    playerLooks: playerLooksIn(
      // The world file has other keys there, which have been checked.
      withKeys(child(data, "player"), (key) => key === "look" || data !== world.artSettings),
      known,
      gallery,
    ),
  }));
  return { ...joinArt([given, ...written]), looks, unusableLooks };
}

function cuesIn(data: Data, gallery: Gallery): Art["sounds"] {
  const cues = data.value ? gallery.settings(SoundSettings, data) : undefined;
  return soundsBy(cues ?? {}, data, gallery);
}

/** One that cannot be drawn stays among them, since play must not depend on the art's files. */
function playerLooksIn(player: Data, known: ReadonlySet<string>, gallery: Gallery): string[] {
  const written = child(player, "look");
  if (!player.value) return [];
  const { look = [] } = gallery.settings(PlayerLookSettings, player) ?? {};
  for (const member of membersOf(written)) {
    const name = member.value;
    if (typeof name !== "string" || known.has(idOf(name))) continue;
    const hint = didYouMean(name, known) || " Add it under `looks`.";
    gallery.problems.warn(
      "unknown-look",
      sourceOf(member),
      `there is no look ${quote(name)}, so a stock hero is drawn.${hint}`,
    );
  }
  return [...new Set(look.map(idOf))];
}

function addTrappings(
  { artSettings, items, lore }: Holder,
  table: LookTable,
  gallery: Gallery,
): void {
  if (!artSettings) return;
  const byId = new Map(items.map((item) => [item.id, item]));
  const finders: Record<string, (name: string) => Trappings | undefined> = {
    items: (name) => byId.get(itemIdOf(name)),
    abilities: (name) => lore?.abilities.get(idOf(name)),
    effects: (name) => lore?.effects.get(idOf(name)),
    classes: (name) => lore?.classes.get(idOf(name)),
  };
  for (const [key, find] of Object.entries(finders)) {
    for (const [name, block] of entriesOf(child(artSettings, key)))
      Object.assign(find(name) ?? {}, trappingsIn(block, name, table, gallery));
  }
}
