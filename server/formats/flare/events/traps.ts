import { leaveOut } from "../../messages.ts";
import { scaledDamage, scaleOf } from "../mods/scale.ts";
import { trapIn } from "../powers/casters.ts";
import { postEffectsOf } from "../powers/effects.ts";
import { powerNamed } from "../powers/power-file.ts";
import { elementOf } from "../powers/stats.ts";
import { cellAt, centreOf, pointAt } from "../site.ts";
import { lastOf } from "../text/syntax.ts";
import { isTrue, partsOf, rangeOf, wholesOf } from "../text/values.ts";
import type { Effect } from "./occasion.ts";

export const power: Effect = (entry, { site, entries, cell, isUnderfoot }) => {
  const [strength, path] = [lastOf(entries, "power_damage"), lastOf(entries, "power_path")];
  const { game } = site;
  const known = powerNamed(entry, entry.value, game);
  // A blast gives warning, and so would never catch someone who walks over it.
  const isAtOnce = (!path && isUnderfoot) || isTrue(known && lastOf(known.entries, "buff"));
  const effects = known && isAtOnce ? postEffectsOf(known, trapIn(game), game) : [];
  if (!strength) {
    if (effects.length === 0) leaveOut(site.problems, entry, "powers without power_damage");
    return effects;
  }
  const damage = scaledDamage(rangeOf(strength), scaleOf(game));
  const kind = known && elementOf(known, game);
  if (isAtOnce) return [{ type: "hurt", damage, ...(kind && { kind }) }, ...effects];
  if (kind ?? (known && lastOf(known.entries, "post_effect")))
    leaveOut(site.problems, entry, "the effects and elements of traps that strike from afar");
  if (!path) return [{ type: "strike", from: centreOf(cell, site), damage }];

  const parts = partsOf(path);
  const [column, row] = wholesOf(path, parts.slice(0, 2));
  const from = centreOf(cellAt(path, site, column, row), site);
  if (parts[2]?.toLowerCase() === "hero") return [{ type: "strike", from, to: "player", damage }];
  const [toColumn = column ?? 0, toRow = row ?? 0] = wholesOf(path, parts.slice(2));
  const to = pointAt(toColumn, toRow);
  const isInPlace = to.x === from.x && to.y === from.y;
  return [{ type: "strike", from, to: isInPlace ? undefined : to, damage }];
};
