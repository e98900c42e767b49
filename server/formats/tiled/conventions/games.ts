import type { z } from "zod";
import type { ConventionSettings, GAMES } from "./language.ts";

/** As a world file would have it. */
type Written = { [Key in keyof z.input<typeof ConventionSettings>]?: unknown };

export interface Game {
  title: string;
  /** A world is taken for this game if each of these fits something in it. */
  signs: unknown[];
  conventions: Written;
}

const TUXEMON_SIDES = { "enter_from?": "{enter}", "exit_from?": "{exit}" };

export const KNOWN_GAMES: Record<(typeof GAMES)[number], Game> = {
  "the-mana-world": {
    title: "The Mana World",
    signs: ["Fringe", "Collision*", { class: "warp", has: "dest_map" }],
    conventions: {
      guess: false,
      walls: { layer: "Collision*", not: { tile: 0 } },
      open: "*",
      hidden: "Collision*",
      characters: "Fringe",
      doors: {
        class: "warp",
        has: { dest_map: "{map}", dest_x: "{x}", dest_y: "{y}" },
        not: { has: "ignore" },
      },
      edges: false,
      monsters: { class: "spawn", has: { "max_beings?": "{count}", "death?": "{ms}" } },
    },
  },

  tuxemon: {
    title: "Tuxemon",
    signs: [{ has: { "act*": "transition_teleport *" } }, { class: "collision*" }],
    conventions: {
      guess: false,
      sides: [
        { visible: true, has: TUXEMON_SIDES },
        { class: "collision*", has: TUXEMON_SIDES },
      ],
      walls: [{ class: "collision*" }, { visible: true, has: "endure" }],
      water: { visible: true, has: { surfable: 0 } },
      open: "*",
      shapes: "snapped",
      characters: 2,
      above: ["Above*", "over_player*"],
      doors: {
        class: "event",
        has: { "cond*": "is char_at player", "act*": "transition_teleport {map},{x},{y}" },
        units: "cells",
      },
      edges: false,
      monsters: { class: "event", has: { "act*": "random_encounter {name}" } },
    },
  },

  reldens: {
    title: "Reldens",
    signs: ["*change-points*", "*collisions*"],
    conventions: {
      guess: false,
      walls: "*collisions*",
      open: "*",
      above: "*over-player*",
      hidden: ["*pathfinder*", "*respawn-area*"],
      doors: { has: "change-point-for-{map}" },
      monsters: "*respawn-area*",
    },
  },

  "rpg-js": {
    title: "RPG-JS",
    signs: [{ has: { collision: true } }, { has: { collision: false } }],
    conventions: { levels: "z", edges: true },
  },

  workadventure: {
    title: "WorkAdventure",
    signs: ["floorLayer"],
    conventions: {
      guess: false,
      walls: { has: { collides: true } },
      open: "*",
      hidden: ["start", "collisions"],
      characters: "floorLayer",
      doors: [{ has: { exitUrl: "{map}#{entry}" } }, { has: { exitUrl: "{map}" } }],
      start: "start",
    },
  },

  kaetram: {
    title: "Kaetram",
    signs: [{ has: "c" }],
    conventions: {
      walls: [{ has: "c" }, { has: "o" }],
      open: "walls",
      above: { has: "v" },
      hidden: "entities",
      doors: { layer: "doors", has: { destination: "{object}" } },
      monsters: { layer: "entities", has: { type: "mob", key: "{name}" } },
    },
  },

  flare: {
    title: "Flare",
    signs: [{ has: "intermap" }, "collision"],
    conventions: {
      guess: false,
      walls: { layer: "collision", tile: [0, 2] },
      water: { layer: "collision", tile: [1, 3] },
      open: "*",
      hidden: "collision",
      characters: "object",
      doors: [
        { has: { intermap: "{map},{x},{y}" }, units: "cells" },
        { has: { intermap: "{map}" } },
        { has: { intramap: "{x},{y}" }, units: "cells" },
      ],
      monsters: {
        layer: "enemy",
        has: { category: "{name}", "number?": "{count}", "level?": "{level}" },
      },
      start: { has: { hero_pos: "{x},{y}" } },
    },
  },
};
