import { z } from "zod";
import { WHENS, type Action } from "../../../content/triggers.ts";
import { countPortal } from "../../../content/zone.ts";
import { child } from "../../files/cursor.ts";
import { buildLoot, destination, LootSettings } from "../actions.ts";
import { addTrigger, objectType, scripted } from "./object-type.ts";
import * as v from "../values.ts";

export const trigger = objectType(
  { ...scripted, when: z.enum(WHENS).default("enter").describe("What sets it off.") },
  (settings, ...where) => addTrigger(settings.when, settings, where),
);

export const portal = objectType(
  {
    ...scripted,
    to: v.name.optional().describe("The zone it leads to. Default: this one."),
    zone: v.name.optional().describe("Another name for to."),
    ...destination,
    when: z
      .enum(["enter", "interact"])
      .default("enter")
      .describe("Whether it is stepped on or clicked."),
  },
  (settings, site, data, object) => {
    const { place, cell } = settings;
    const zone = settings.to ?? settings.zone;
    if (zone === undefined && place === undefined && cell === undefined) {
      return site.problems.error(
        "portal-to-nowhere",
        object.source,
        "this portal leads nowhere. Give it `to`, `place` or `cell`.",
      );
    }
    const travel: Action = { type: "travel", to: { zone: zone ?? site.zone.id, place, cell } };
    countPortal(site.zone, travel.to);
    addTrigger(settings.when, settings, [site, data, object], {
      actions: [travel],
      look: "portal",
    });
  },
);

export const checkpoint = objectType(scripted, (settings, site, data, object) =>
  addTrigger("enter", settings, [site, data, object], {
    actions: [{ type: "checkpoint", at: object.position }],
    look: "shrine",
  }),
);

export const sign = objectType(
  { ...scripted, text: v.text.describe("What it says.") },
  (settings, ...where) =>
    addTrigger("interact", settings, where, {
      actions: [{ type: "say", text: settings.text }],
      look: "sign",
    }),
);

export const lever = objectType(scripted, (settings, ...where) =>
  addTrigger("interact", settings, where, { look: "lever", cooldownSeconds: 1 }),
);

export const stash = objectType(scripted, (settings, ...where) =>
  addTrigger("interact", settings, where, { actions: [{ type: "stash" }], look: "stash" }),
);

export const chest = objectType(
  {
    ...scripted,
    loot: LootSettings.prefault({ rolls: 1 }).describe(
      "What is in it. Default: one piece of random gear.",
    ),
  },
  (settings, site, data, object) => {
    addTrigger("interact", settings, [site, data, object], {
      actions: buildLoot(settings.loot, site, child(data, "loot")),
      once: true,
      look: "chest",
    });
  },
);

export const trap = objectType(
  { ...scripted, damage: v.rangeOf(v.count).describe("The damage each time, before armor.") },
  (settings, ...where) =>
    addTrigger("stay", settings, where, { actions: [{ type: "hurt", damage: settings.damage }] }),
);
