import { topologyOf } from "../../../shared/grid/topology.ts";
import { isSlip, Problems, quote } from "../../content/problems.ts";
import type { Interpreter } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { dataAt } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readActions } from "./actions.ts";
import { readConditions } from "./conditions.ts";
import { nowhere } from "./nowhere.ts";
import type { Site } from "./site.ts";
import { settleToggles } from "./tile-changes.ts";

/** Lets a plugin speak the language of triggers. It can name a zone's cells and mobs, but not its objects or tiles. */
export function interpreterFor(pluginWords: Site["pluginWords"]): Interpreter {
  function interpret<Meaning>(
    zone: ZoneDefinition,
    written: unknown,
    read: (data: Data, site: Site) => Meaning,
  ): Meaning {
    const problems = new Problems();
    const site: Site = {
      ...nowhere(zone.source, { problems, pluginWords }),
      zone,
      topology: topologyOf(zone.layout),
      choicesNamed(name) {
        const mobs = zone.mobs.filter((mob) => mob.name.toLowerCase() === name.toLowerCase());
        if (mobs.length === 0) throw new RangeError(`this zone has no mob named ${quote(name)}`);
        return mobs.map((mob) => ({ mob, weight: 1 }));
      },
    };
    const meaning = read(dataAt(zone.source, written), site);
    settleToggles(site);
    const slip = problems.list.find(isSlip);
    if (slip) throw new TypeError(slip.message);
    return meaning;
  }
  return {
    actions: (zone, written) => interpret(zone, written, readActions),
    conditions: (zone, written) => interpret(zone, written, readConditions),
  };
}
