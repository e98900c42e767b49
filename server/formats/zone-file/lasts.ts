import { z } from "zod";
import { cellOfIndex, type CellIndex } from "../../../shared/grid/layout.ts";
import { storableText } from "../../content/text.ts";
import { flattenActions } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";

export const lasts = z.boolean().optional();

/** What a part's `lastsAs` begins as. */
export function lastingAs(
  kind: string,
  name: string,
  isLasting: boolean | undefined,
): { lastsAs?: string } {
  return isLasting ? { lastsAs: `${kind} ${storableText(name.toLowerCase())}` } : {};
}

/** A thing is known in the store by its name, so that it can be moved; and among several of one name, by its cell too. */
export function nameWhatLasts({ doors, triggers, spawners, layout }: ZoneDefinition): void {
  const parts: { lastsAs?: string; cells: CellIndex[] }[] = [
    ...doors,
    ...triggers,
    ...spawners,
  ].filter(({ lastsAs }) => lastsAs);
  const names = parts.map(({ lastsAs }) => lastsAs);
  for (const part of parts) {
    const { column, row } = cellOfIndex(layout, part.cells[0] ?? 0);
    if (names.indexOf(part.lastsAs) !== names.lastIndexOf(part.lastsAs))
      part.lastsAs += ` ${column},${row}`;
  }
  for (const { lastsAs, actions, otherwise } of triggers) {
    for (const action of lastsAs ? flattenActions([...actions, ...otherwise]) : [])
      if (action.type === "tiles") action.lasts = true;
  }
}
