import type { Trappings } from "../../../../shared/protocol/face.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";

/** A zone without the looks, icons and sounds that its game's own files gave it, which a map cannot hold. */
export function withoutGivenArt(zone: ZoneDefinition): ZoneDefinition {
  const { art, items, lore } = zone;
  if (!art) return zone;
  const names = new Set([...art.looks.keys()].map((name) => name.replace(/^[^:/]*\//, "")));
  function bare<Each extends Trappings>(each: Each): Each {
    const look = names.has(each.look ?? "") ? undefined : each.look;
    return { ...each, icon: undefined, sounds: undefined, look };
  }
  function bareTable<Each extends Trappings>(table: ReadonlyMap<string, Each>): Map<string, Each> {
    return new Map([...table].map(([id, each]) => [id, bare(each)]));
  }
  return {
    ...zone,
    art: undefined,
    items: items.map(bare),
    lore: lore && {
      stats: lore.stats,
      pools: lore.pools,
      damageKinds: lore.damageKinds,
      classes: lore.classes,
      abilities: bareTable(lore.abilities),
      effects: bareTable(lore.effects),
    },
  };
}
