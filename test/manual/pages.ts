import type { Reading } from "./follow.ts";
import { room, ART, drawn } from "../formats/zone-file/maps.ts";

const PLAN = `${".".repeat(16)} `.repeat(10);

const twoMaps = () => ({
  "tiles.png": ART,
  "world.yaml": "start: village",
  "village.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "forest" })),
  "forest.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "village" })),
});

/** How each page that has samples is followed. A page with samples that is not here fails. */
export const PAGES: Record<string, Reading> = {
  "docs/reference/zone-files.md": { given: twoMaps, isApart: true },
  "docs/reference/triggers.md": { given: twoMaps, isApart: true },
  "docs/reference/variables.md": {},
};
