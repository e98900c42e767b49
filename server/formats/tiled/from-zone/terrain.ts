import { isDeepStrictEqual } from "node:util";
import { groundOf, ORDINARY_GROUND, Stops, type GroundType } from "../../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { standInColor } from "../../colors.ts";
import type { Draft } from "./draft.ts";
import type { Settings } from "./settings.ts";
import { addSheet, cellBoxOf } from "./sheets.ts";

/** A tile that only says something of its cell. */
interface Rule {
  color: number;
  settings: Settings;
}

const WALL: Rule = { color: 0xff3030, settings: { collides: true } };
const LOW_WALL: Rule = { color: 0x3070ff, settings: { collides: true, blocksSight: false } };
const SCREEN: Rule = { color: 0x9050d0, settings: { blocksSight: true } };

/** Collision, ground and heights, as hidden layers of coloured tiles that a designer can paint with. */
export function addTerrain(draft: Draft): void {
  const { terrain } = draft.zone;
  const grounds = new Map(terrain.groundTypes.map((type) => [type, groundRule(type)]));
  const heights = new Map([...new Set(terrain.heights)].map((each) => [each, heightRule(each)]));
  const isWall = (stops: number): boolean =>
    (stops & Stops.walking) > 0 && (stops & Stops.flight) > 0;
  const layers: Record<string, (stops: number, cell: CellIndex) => Rule | undefined> = {
    "Ground rules": (_, cell) => grounds.get(groundOf(terrain, cell)),
    Heights: (_, cell) => heights.get(terrain.heights?.[cell] ?? -1),
    Sight: (stops) => (stops & Stops.sight && !isWall(stops) ? SCREEN : undefined),
    Collision: (stops) => (isWall(stops) ? WALL : stops & Stops.walking ? LOW_WALL : undefined),
  };

  const rules = [WALL, LOW_WALL, SCREEN, ...grounds.values(), ...heights.values()].filter(
    (rule) => rule !== undefined,
  );
  const area = cellBoxOf(draft);
  const slots = rules.map(({ color, settings }) => ({
    tile: { frames: [], color, width: area.width, height: area.height, offsetX: 0, offsetY: 0 },
    area,
    settings,
  }));
  const firstGid = addSheet(draft, "rules", area, slots);
  const gidOf = new Map<Rule | undefined, number>(rules.map((rule, id) => [rule, firstGid + id]));

  for (const [name, ruleAt] of Object.entries(layers)) {
    const gids = Uint32Array.from(
      terrain.stops,
      (stops, cell) => gidOf.get(ruleAt(stops, cell)) ?? 0,
    );
    if (name !== "Collision" && gids.every((gid) => gid === 0)) continue;
    draft.addLayer({
      ...draft.cellsOf(gids),
      name: draft.layerNames.take(name),
      visible: false,
      opacity: 0.5,
      properties: [],
    });
  }
}

function groundRule(type: GroundType): Rule | undefined {
  const { name, speed, status, damagePerSecond, effect } = type;
  if (isDeepStrictEqual({ name, speed }, ORDINARY_GROUND) && !status && !damagePerSecond && !effect)
    return undefined;
  const harmful = damagePerSecond && Math.ceil(damagePerSecond);
  return { color: standInColor(name), settings: { ground: name, speed, status, harmful, effect } };
}

/** Paler as it rises. */
function heightRule(elevation: number): Rule {
  return { color: 0x010101 * Math.round(255 - 215 * 0.85 ** elevation), settings: { elevation } };
}
