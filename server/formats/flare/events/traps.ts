import type { Point } from "../../../../shared/grid/point.ts";
import { ours } from "../../../../shared/protocol/words.ts";
import type { Ability } from "../../../content/lore.ts";
import { exactly } from "../../../content/range.ts";
import type { Action } from "../../../content/triggers.ts";
import { leaveOut } from "../../messages.ts";
import { scaledDamage, scaleOf } from "../mods/scale.ts";
import { trapIn } from "../powers/casters.ts";
import { isBuff, postEffectsOf } from "../powers/effects.ts";
import { powerNamed } from "../powers/power-file.ts";
import { elementOf } from "../powers/stats.ts";
import { cellAt, centreOf, pointAt, type Site } from "../site.ts";
import { lastOf, type Entry } from "../text/syntax.ts";
import { partsOf, rangeOf, wholesOf } from "../text/values.ts";
import type { ActionReader } from "./occasion.ts";

/** As a plain strike flies and lands. */
const MISSILE: Partial<Ability> = { aim: "direction", rangeTiles: 18, missileSpeed: 9 };
const BLAST: Partial<Ability> = { aim: "ground", radiusTiles: 0.75, warningSeconds: 0.8 };

export const power: ActionReader = (entry, { site, entries, cell, isUnderfoot }) => {
  const [strength, path] = [lastOf(entries, "power_damage"), lastOf(entries, "power_path")];
  const { game } = site;
  const known = powerNamed(entry, entry.value, game);
  const effects = known ? postEffectsOf(known, trapIn(game), game) : [];
  if (!strength && effects.length === 0) {
    leaveOut(site.problems, entry, "powers without power_damage");
    return [];
  }
  const damage = strength ? scaledDamage(rangeOf(strength), scaleOf(game)) : exactly(0);
  const kind = known && elementOf(known, game);
  const harm: Action[] = strength ? [{ type: "hurt", damage, ...(kind && { kind }) }] : [];
  const actions = [...harm, ...effects];
  // A blast gives warning, and so would never catch someone who walks over it.
  if (!path && (isUnderfoot || (known && isBuff(known)))) return actions;

  const way = path ? wayOf(path, site) : { from: centreOf(cell, site) };
  if (!known || (!kind && effects.length === 0)) return [{ type: "strike", ...way, damage }];
  const name = lastOf(known.entries, "name")?.value || ours("Trap");
  const shape = way.to ? MISSILE : BLAST;
  const ability = game.lore.addAbility({ ...shape, name, actions, source: known.source });
  return [{ type: "strike", ...way, damage: exactly(0), ability }];
};

function wayOf(path: Entry, site: Site): { from: Point; to?: Point | "player" } {
  const parts = partsOf(path);
  const [column, row] = wholesOf(path, parts.slice(0, 2));
  const from = centreOf(cellAt(path, site, column, row), site);
  if (parts[2]?.toLowerCase() === "hero") return { from, to: "player" };
  const [toColumn = column ?? 0, toRow = row ?? 0] = wholesOf(path, parts.slice(2));
  const to = pointAt(toColumn, toRow);
  const isInPlace = to.x === from.x && to.y === from.y;
  return { from, to: isInPlace ? undefined : to };
}
