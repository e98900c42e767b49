import { z } from "zod";
import { ours } from "../../../shared/protocol/words.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import type { Objective, QuestDefinition } from "../../content/people.ts";
import type { Problems, Source } from "../../content/problems.ts";
import { exactly, type Range } from "../../content/range.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { Blocks } from "../zone-file/blocks.ts";
import { child, dataAt, membersOf, sourceOf } from "../files/cursor.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";
import type { ZoneFolder } from "./folder.ts";

const QuestFile = z.strictObject({ infini: z.array(z.unknown()).max(100).default([]) });

const Template = z.strictObject({
  name: v.name.optional(),
  type: z.enum(["killX", "lootGen", "loot", "gatherResource"]),
  subType: z.string().optional(),
  quantity: v.rangeOf(z.int().min(1).max(10_000)).optional(),
  dropChance: z.number().gt(0).max(1).optional(),
});
type Template = z.output<typeof Template>;

const WITHOUT_A_FILE = { infini: [{ type: "loot" }, { type: "killX" }] };

/** A quest sends nobody after a mob of more than this many times their level. */
const LEVEL_REACH = 1.35;

/** One kind of mob that can be hunted in the zone. */
interface Quarry {
  mob: MobDefinition;
  spawners: number;
  block: Data;
}

/** What one quest asks, and the mob or resource that sets its level and its reward. */
interface Errand {
  name: string;
  objective: Objective & { count: Range };
  target: Pick<MobDefinition, "name" | "level" | "xp">;
}

/** What a node is worth where the zone has no mob to go by. */
const NODE_XP = 10;

const ERRANDS: Record<
  Template["type"],
  (
    template: Template,
    quarries: readonly Quarry[],
    problems: Problems,
    zone: ZoneDefinition,
  ) => Errand[]
> = {
  gatherResource: (
    { name = ours("Gatherer"), subType, quantity = { min: 2, max: 5 } },
    [weakest],
    _,
    zone,
  ) =>
    zone.resources
      .filter(({ type }) => !subType || type === subType)
      .map(({ item }) => ({
        name,
        target: { name: item, level: 1, xp: weakest?.mob.xp ?? NODE_XP },
        objective: { type: "gather", item, count: quantity },
      })),

  killX: ({ name = ours("Cull"), quantity = { min: 5, max: 10 } }, quarries) =>
    quarries
      .filter(({ spawners, block }) => spawners > 1 && !child(block, "noQuest").value)
      .map(({ mob }) => ({
        name,
        target: mob,
        objective: { type: "kill", mob: mob.name, count: quantity },
      })),

  lootGen: (template, quarries, problems) =>
    quarries.flatMap(({ mob, block }) => {
      const {
        name = "Gather $itemName$",
        quantity = { min: 3, max: 7 },
        dropChance = 0.5,
      } = template;
      const written = child(block, "questItem");
      const item = written.value && validate(z.object({ name: v.name }), written, problems)?.name;
      if (typeof item !== "string") return [];
      const from = { mob: mob.name, chance: dropChance * 100 };
      const objective = { type: "gather", item, count: quantity, from } as const;
      return { name: name.replaceAll("$itemName$", () => item), target: mob, objective };
    }),

  // The game asks for gear of one slot. Gathering hands the item over, which would cost players theirs.
  loot: ({ name = ours("Find an Artefact"), quantity = exactly(1), dropChance = 0.1 }, quarries) =>
    quarries.slice(0, 1).map(({ mob }) => ({
      name,
      target: mob,
      objective: {
        type: "gather",
        item: ours("Artefact"),
        count: quantity,
        from: { chance: dropChance * 100 },
      },
    })),
};

/** The game fills a template in with a mob as it starts. Here each filling is a quest of its own. */
export function addQuests(zone: ZoneDefinition, folder: ZoneFolder, problems: Problems): void {
  const hasFile = folder.quests.value !== undefined;
  if (!hasFile && zone.quests.length > 0) return;
  const file = hasFile ? folder.quests : dataAt(zone.source, WITHOUT_A_FILE);
  if (!validate(QuestFile, file, problems)?.infini.length) return;

  const quarries = quarriesOf(zone, new Blocks(child(folder.zone, "mobs")));
  const quests = new Map<string, QuestDefinition>();
  for (const written of membersOf(child(file, "infini"))) {
    const template = validate(Template, written, problems);
    if (!template) continue;
    if (template.type === "loot" && hasFile) {
      const message =
        "quests to loot gear of one slot are not supported: they ask for an artefact that any mob may drop.";
      problems.warn("left-out", sourceOf(written), message);
    }
    const errands = ERRANDS[template.type](template, quarries, problems, zone);
    if (template.type === "gatherResource" && errands.length === 0) {
      const message = `the zone has no ${template.subType ?? "resource"} to gather, so this quest is left out.`;
      problems.warn("left-out", sourceOf(written), message);
    }
    for (const errand of errands) {
      const quest = questOf(errand, zone.id, sourceOf(written));
      quests.set(quest.id, quest);
    }
  }
  zone.quests = [...zone.quests, ...quests.values()];
}

/** The weakest first. */
function quarriesOf({ spawners }: ZoneDefinition, blocks: Blocks): Quarry[] {
  const quarries = new Map<string, Quarry>();
  for (const mob of spawners.flatMap(({ choices }) => choices[0]?.mob ?? [])) {
    if (!mob.attackable) continue;
    const name = mob.name.toLowerCase();
    const others = quarries.get(name)?.spawners ?? 0;
    quarries.set(name, { mob, spawners: others + 1, block: blocks.peek(name) });
  }
  return [...quarries.values()].sort((a, b) => a.mob.level - b.mob.level);
}

/** It pays as much again as the kills that it takes, on average. */
function questOf(
  { name, objective, target }: Errand,
  zone: string,
  source: Source,
): QuestDefinition {
  const chance = objective.type === "gather" ? (objective.from?.chance ?? 100) : 100;
  const kills = (objective.count.min + objective.count.max) / 2 / (Math.max(1, chance) / 100);
  return {
    id: `${zone}/${name}/${target.name}`.toLowerCase(),
    name,
    conditions: [{ type: "level", atLeast: Math.ceil(target.level / LEVEL_REACH) }],
    objectives: [objective],
    onStart: [],
    rewards: [{ type: "xp", amount: Math.round(kills * target.xp) }],
    lines: {},
    repeatable: true,
    automatic: true,
    source,
  };
}
