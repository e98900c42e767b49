import { distance } from "../../../shared/grid/point.ts";
import { DECISION_SECONDS, Policy } from "../../../shared/policy/policy.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import type { Bot } from "../bot.ts";
import { fightOn } from "../fighting.ts";
import { walk } from "./walking.ts";

const LINES = [
  "Hello!",
  "Anyone seen a rare?",
  "Nice drop.",
  "Back in a minute.",
  "Which way is the shop?",
];

const PATIENCE_SECONDS = 12;

/** Takes a class. Loots, fights or gathers whatever is near, looks after its bag, walks on, and now and then crafts or chats. */
export async function play(bot: Bot): Promise<void> {
  const { client } = bot;
  takeClass(bot);
  tendBag(bot);
  if (bot.random() < 0.1) await craft(bot);
  if (bot.random() < 0.05)
    client.send({ type: "chat", text: LINES[Math.floor(bot.random() * LINES.length)] ?? "" });
  const target = pickTarget(bot);
  if (target !== undefined && client.zone?.state.entities.get(target)?.kind === "mob") {
    await fight(bot, Number(target));
  } else if (target !== undefined) {
    const { zone } = client;
    client.send({ type: "interact", target: Number(target) });
    await bot.wait(0.3);
    await bot.until(
      () => client.zone !== zone || zone?.me?.target !== Number(target),
      PATIENCE_SECONDS,
    );
  }
  if (target === undefined || bot.random() < 0.5)
    for (let turns = 3; turns > 0; turns--) await walk(bot);
}

/** The bots share the classes out evenly. */
function takeClass({ client, index }: Bot): void {
  const classes = client.sheet?.classes ?? [];
  const chosen = classes[index % classes.length];
  if (chosen) client.send({ type: "class", name: chosen.name });
}

/** It does not look up what a recipe takes. One that it cannot make is refused at once. */
async function craft(bot: Bot): Promise<void> {
  const { client } = bot;
  const recipes = client.sheet?.recipes ?? [];
  const recipe = recipes[Math.floor(bot.random() * recipes.length)];
  if (recipe === undefined) return;
  client.steer(null);
  await bot.wait(DECISION_SECONDS);
  client.send({ type: "craft", recipe });
  await bot.wait(DECISION_SECONDS);
  await bot.until(() => !client.zone?.me?.busyUntil, PATIENCE_SECONDS);
}

async function fight(bot: Bot, foeId: number): Promise<void> {
  const [{ client }, policy] = [bot, new Policy()];
  const { zone } = client;
  // After a walk by the keys it may still have this target, but no longer be going for it.
  client.send({ type: "interact", target: foeId });
  for (let left = PATIENCE_SECONDS; left > 0; left -= DECISION_SECONDS) {
    if (client.zone !== zone || !fightOn(client, policy, foeId)) return;
    await bot.wait(DECISION_SECONDS);
  }
}

function pickTarget(bot: Bot): string | undefined {
  const { zone } = bot.client;
  const me = zone?.me;
  if (!zone || !me?.health) return undefined;
  let best: { id: string; cost: number } | undefined;
  zone.state.entities.forEach((entity, id) => {
    // Some chance, or every bot would run for the same thing.
    const cost = reluctance(entity, me) * distance(me, entity) * (1 + bot.random());
    if (cost < (best?.cost ?? Infinity)) best = { id, cost };
  });
  return best?.id;
}

function reluctance({ kind, stance, level }: EntityView, me: EntityView): number {
  if (kind === "loot") return 0.1;
  const isFairGame = kind === "mob" && stance !== "friendly" && level <= me.level + 1;
  return kind === "node" || isFairGame ? 1 : Infinity;
}

function tendBag({ client }: Bot): void {
  const { sheet } = client;
  const me = client.zone?.me;
  if (!sheet || !me?.health) return;
  const useful = sheet.bag.find(({ slot, heals }) =>
    slot ? !sheet.equipment[slot] : heals && me.health < me.maxHealth / 2,
  );
  const [oldest] = sheet.bag;
  if (useful) client.send({ type: "use", key: useful.key });
  else if (oldest && sheet.bag.length >= sheet.bagSlots)
    client.send({ type: "drop", key: oldest.key });
}
