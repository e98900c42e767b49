import { leaveOut } from "../../messages.ts";
import { scaledDamage, scaleOf } from "../mods/scale.ts";
import { cellAt, centreOf, pointAt } from "../site.ts";
import { lastOf } from "../text/syntax.ts";
import { partsOf, rangeOf, wholesOf } from "../text/values.ts";
import type { Effect } from "./occasion.ts";

export const power: Effect = (entry, { site, entries, cell, isUnderfoot }) => {
  const [strength, path] = [lastOf(entries, "power_damage"), lastOf(entries, "power_path")];
  if (!strength) {
    leaveOut(site.problems, entry, "powers without power_damage");
    return [];
  }
  const damage = scaledDamage(rangeOf(strength), scaleOf(site.game));
  // A blast gives warning, and so would never catch someone who walks over it.
  if (!path && isUnderfoot) return [{ type: "hurt", damage }];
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
