import { createHash } from "node:crypto";
import { holdingsOf } from "../content/character.ts";
import type { World } from "../content/world.ts";
import type { Entity } from "../sim/state/entities.ts";
import type { Zone } from "../sim/state/zone.ts";
import type { Edition } from "./format.ts";

// Recordings hold these hashes, so what goes into them never changes. docs/reference/operations.md describes it.

function hashOf(value: unknown): string {
  const text = JSON.stringify(value, (_, member: unknown) =>
    typeof member === "function" ? member.toString() : member,
  );
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** Of who is where, their health and belongings, and the dice. Any other difference soon shows in those. */
export function playHashOf({ tick, dice, entities }: Zone): string {
  return hashOf([tick, dice.state, inOrder([...entities.values()].flatMap(viewOf))]);
}

function viewOf(entity: Entity): unknown[][] {
  const { kind, name, x, y, health } = entity;
  switch (entity.kind) {
    case "player": {
      const { level, xp } = entity.character;
      const holdings = inOrder([...holdingsOf(entity.character)]);
      return [[kind, entity.characterId, x, y, health, level, xp, holdings]];
    }
    case "mob":
      return [[kind, name, x, y, health]];
    case "node":
      return [[kind, name, x, y]];
    case "loot":
      return [
        [kind, entity.owner, x, y, inOrder(entity.items.map(({ id, count }) => [id, count]))],
      ];
    default:
      return [];
  }
}

function inOrder(rows: readonly unknown[][]): string[] {
  return rows.map((row) => JSON.stringify(row)).sort();
}

export function recordedEditionOf(
  files: Edition["files"],
  { rules }: World,
  pluginCode: readonly unknown[],
): Edition {
  return { files, plugins: hashOf(pluginCode), start: rules.start };
}

export function versionOf({ files, plugins }: Edition): string {
  return hashOf([inOrder(Object.entries(files)), plugins]);
}
