import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { whereNamed } from "../../content/mentions.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import type { QuestDefinition } from "../../content/people.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { flattenActions } from "../../content/triggers.ts";
import { allMobsOf, type World } from "../../content/world.ts";
import { placeNamed } from "../../content/zone.ts";
import { reportMissing, type Checking } from "./checking.ts";
import { useOf, type Use } from "./names.ts";
import { namesHandedOver } from "./texts.ts";

function namesOf(mobs: readonly MobDefinition[]): string[] {
  return mobs.flatMap(({ name, ranks }) => [
    name,
    ...Object.values(ranks).flatMap((rank) => rank.name ?? []),
  ]);
}

function checkMobName({ name, source }: Use, known: readonly string[], checking: Checking): void {
  if (known.some((each) => each.toLowerCase() === name.toLowerCase())) return;
  reportMissing(
    checking,
    "unknown-mob",
    source,
    `there is no mob named ${quote(name)}.${didYouMean(name, known)}`,
  );
}

export function checkDialogues(world: World, checking: Checking): void {
  for (const zone of world.zones.values()) {
    for (const { dialogue } of zone.mobs) {
      const nodes = dialogue?.nodes ?? {};
      for (const choice of Object.values(nodes).flatMap(({ lines }) =>
        lines.flatMap(({ choices }) => choices),
      )) {
        const { next, source } = choice;
        if (next === undefined || Object.hasOwn(nodes, next)) continue;
        const hint = didYouMean(next, Object.keys(nodes));
        checking.problems.error(
          "broken-dialogue",
          useOf(choice, next, source, "goto").source,
          `this choice leads to ${quote(next)}, which is not in its dialogue.${hint}`,
        );
      }
    }
    for (const mob of zone.mobs) checkShopIsThere(mob, checking);
    const names = namesOf(zone.mobs);
    for (const { action, source } of actionsIn(zone))
      if (action.type === "talk" && action.mob !== undefined)
        checkMobName(useOf(action, action.mob, source), names, checking);
  }
}

function checkShopIsThere({ name, dialogue, shop }: MobDefinition, { problems }: Checking): void {
  const scripts = Object.values(shop ? {} : (dialogue?.nodes ?? {})).flatMap((node) => [
    node,
    ...node.lines.flatMap(({ choices }) => choices),
  ]);
  for (const script of scripts) {
    const actions = flattenActions(script.actions);
    // After a `talk`, the shop is someone else's.
    const first = actions.find(({ type }) => type === "shop" || type === "talk");
    const source = first?.type === "shop" && whereNamed(first, "shop");
    if (source)
      problems.warn(
        "broken-dialogue",
        source,
        `this opens a shop, and ${quote(name)} has none. Give it a \`shop\`.`,
      );
  }
}

export function checkQuests(world: World, checking: Checking): void {
  const mobs = allMobsOf(world);
  const uses = [
    ...mobs.flatMap((mob) =>
      mob.quests.map((role) => ({
        ...role,
        ...useOf(mob, role.quest, mob.source, "quests", "startsQuests", "finishesQuests"),
      })),
    ),
    ...actionsIn(world).flatMap(({ action, source }) =>
      action.type === "quest"
        ? [
            {
              ...useOf(action, action.quest, source),
              starts: action.step === "start",
              finishes: action.step === "finish",
            },
          ]
        : [],
    ),
    ...conditionsIn(world).flatMap(({ condition, source }) =>
      condition.type === "quest"
        ? [{ ...useOf(condition, condition.quest, source), starts: false, finishes: false }]
        : [],
    ),
  ];
  const { quests } = world.rules;
  const unknown = uses.filter(({ name }) => !quests.has(name));
  for (const { name, source } of unknown) {
    reportMissing(
      checking,
      "unknown-quest",
      source,
      `there is no quest ${quote(name)}.${didYouMean(name, quests.keys())}`,
    );
  }
  const names = namesOf(mobs);
  const handedOver = namesHandedOver(world);
  for (const quest of [...world.zones.values()].flatMap((zone) => zone.quests)) {
    checkObjectives(world, quest, names, checking);
    const warn = (message: string): void =>
      checking.problems.warn("broken-quest", quest.source, message);
    // One who misspells its id is at fault, and the quest is not.
    const mine = [
      ...uses.filter(({ name }) => name === quest.id),
      ...unknown.filter(({ name }) => didYouMean(name, [quest.id])),
    ];
    const twin = quests.get(quest.id)?.source;
    if (twin?.file !== quest.source.file || twin.line !== quest.source.line)
      warn(`another zone also has a quest ${quote(quest.id)}, and replaces this one.`);
    else if (waitsOnItself(world, quest))
      warn("this quest can never start: the chain of quests before it leads back to it.");
    else if (quest.automatic || checking.isPartial || handedOver.has(quest.id.toLowerCase()))
      continue;
    else if (!mine.some((use) => use.starts))
      warn("nobody starts this quest. List it under an NPC's quests.");
    else if (!mine.some((use) => use.finishes))
      warn("nobody finishes this quest. List it under an NPC's quests or finishesQuests.");
  }
}

function checkObjectives(
  world: World,
  { objectives, source }: QuestDefinition,
  mobNames: readonly string[],
  checking: Checking,
): void {
  for (const objective of objectives) {
    if (objective.type === "variable") continue;
    if (objective.type !== "reach") {
      const mob = objective.type === "gather" ? objective.from?.mob : objective.mob;
      if (mob !== undefined)
        checkMobName(useOf(objective, mob, source, "kill", "talk", "from"), mobNames, checking);
      continue;
    }
    const zone = world.zones.get(objective.zone);
    const { place } = objective;
    if (!zone) {
      reportMissing(
        checking,
        "unknown-zone",
        useOf(objective, objective.zone, source, "reach").source,
        `there is no zone ${quote(objective.zone)}.${didYouMean(objective.zone, world.zones.keys())}`,
      );
    } else if (place !== undefined && !placeNamed(zone, place)) {
      const hint = didYouMean(
        place,
        zone.places.map(({ name }) => name),
      );
      checking.problems.error(
        "unknown-place",
        useOf(objective, place, source, "place").source,
        `${quote(place)} is not a place in ${quote(zone.id)}.${hint}`,
      );
    }
  }
}

function waitsOnItself({ rules }: World, quest: QuestDefinition): boolean {
  const before = ({ conditions }: QuestDefinition): string[] =>
    conditions.flatMap((each) => (each.type === "quest" ? each.quest : []));
  const earlier = new Set(before(quest));
  for (const id of earlier) {
    const other = rules.quests.get(id);
    if (other) before(other).forEach((each) => earlier.add(each));
  }
  return earlier.has(quest.id);
}
