import fc from "fast-check";
import type { Intent } from "../../shared/protocol/intents.ts";
import { SLOTS } from "../../shared/protocol/items.ts";
import type { Rules } from "../../server/sim/state/plugin.ts";
import {
  ground,
  mob,
  object,
  player,
  resource,
  stage,
  type Scene,
} from "../../server/testing/index.ts";
import { backstage } from "../../server/testing/scene.ts";

export const NAMES = ["Ada", "Bo", "Cy"];
/** What the zone's rules give and take, for a test to hold the ledger to. */
export const WISH = { take: "Gem", give: { item: "Pearl", count: 2 } };
export const QUEST_PAY = 7;

export const TALLY: Rules = {
  name: "tally",
  on: {
    kill: (game, { player }) => game.save(player, Number(game.load(player) ?? 0) + game.roll(1, 6)),
  },
};

const drops = { rolls: 2, chance: 60, coins: [1, 5], items: { item: "Gem", count: [1, 3] } };
const dialogue = {
  start: { say: ["Hm?", "Yes?"], choices: [{ text: "Wares", do: { open: "shop" } }] },
};
const items = { Gem: 6, "Health Potion": 2, "Iron Key": 1, Bomb: 3, Moss: 2, Stim: 2 };
const shot = { strike: { from: [9, 0], to: "player", damage: [1, 9] } };
const script = [
  { tiles: { object: "bars", solid: false, layer: "ground", tile: 3, toggle: true } },
  { oneOf: [{ spawn: { mob: "bat", at: [8, 3] } }, { setFlag: "pulled" }] },
];

export const BAG_SLOTS = 8;

const LORE = {
  pools: { mana: { max: 20, perSecond: 4 } },
  effects: {
    burning: { seconds: 2, everySeconds: 0.5, stacks: 2, do: { hurt: [1, 2] } },
    haste: { seconds: 3, stats: { speed: "50%", critChance: 30 }, onHurt: { push: 1 } },
    stunned: { seconds: 0.3, stops: ["moving", "abilities"] },
  },
  abilities: {
    Throw: {
      aim: "ground",
      missile: true,
      radius: 2,
      hits: "all",
      consumes: "Bomb",
      cooldownSeconds: 0.2,
      do: { hurt: 2, effect: "burning", push: 1 },
    },
    Hex: { range: 5, castSeconds: 0.3, cost: { mana: 5 }, do: { effect: "stunned" } },
    Leap: { aim: "direction", warningSeconds: 0.2, do: { dash: 2, hurt: 1 } },
    Call: { aim: "self", cooldownSeconds: 3, do: { summon: { mob: "bat", seconds: 2 } } },
  },
  variables: { strung: { scope: "world" } },
  recipes: {
    Necklace: {
      ingredients: "Moss",
      seconds: 0.1,
      chance: 80,
      if: { variable: { name: "strung", atMost: 2 } },
      do: { add: { strung: 1 } },
    },
  },
  classes: { Sapper: { abilities: ["Throw", "Hex", "Leap", "Call"] } },
};

/** A small zone with one of everything in it, close enough together that random play meets it all. */
export function busyZone(seed: number): Scene {
  const cast = {
    ...Object.fromEntries(
      NAMES.map((name) => [
        name[0],
        player(name, { class: "Sapper", coins: 30, health: 60, items }),
      ]),
    ),
    r: mob("rat", {
      health: 3,
      walkDistance: 2,
      respawnSeconds: 1,
      regular: { drops },
      rare: { count: 1, chance: 30 },
    }),
    i: mob("imp", {
      aggroRange: 3,
      patrol: ["9,4", "6,3"],
      spells: [{ type: "missile" }, { type: "area" }],
      abilities: [{ ability: "Call", if: { healthBelow: 90 } }, "Hex"],
      helpRange: 4,
      fleesBelow: 40,
    }),
    v: mob("villager", {
      count: [1, 2],
      fenced: true,
      walkDistance: 1,
      attackable: false,
      chatter: "La.",
    }),
    s: mob("Smith", { shop: { wares: ["Gem", "Sword"], randomGear: 2 }, dialogue }),
    e: mob("Elder", { quests: "gems" }),
    m: resource("Moss", { gatherSeconds: 0.2, respawnSeconds: 1 }),
    k: object("stash", { type: "stash" }),
    c: object("chest", { type: "chest", loot: drops }),
    w: object("well", { type: "lever", if: { item: "Gem" }, do: WISH, delaySeconds: 0.3 }),
    l: object("lever", { type: "lever", do: script }),
    b: object("bars", { type: "wall" }),
    d: object("gate", { type: "door", key: "Iron Key", usesUpKey: true, autoCloseSeconds: 1 }),
    h: object("vault", { type: "hiddenRoom" }),
    p: object("hole", { type: "portal", cell: [2, 1], tooltip: "hole" }),
    f: object("shrine", { type: "checkpoint" }),
    x: object("pit", { type: "trap", damage: 999, tooltip: "pit" }),
    t: object("darts", { when: "timer", cooldownSeconds: 2, do: shot }),
    "~": ground({ ground: "water", harmful: 1 }),
    "^": ground({ elevation: 1 }),
  };
  const quests = {
    gems: {
      repeatable: true,
      objectives: { gather: "Gem", count: 2 },
      reward: { coins: QUEST_PAY },
    },
    hunt: {
      automatic: true,
      repeatable: true,
      objectives: { kill: "any", count: [1, 2] },
      reward: { xp: 20 },
    },
  };
  const picture = `
    skewm.#hht
    cABC.fdhh#
    rr.l~b#...
    vv.x^p...i`;
  return stage(`${picture}\n..........`, cast, {
    seed,
    plugins: [TALLY],
    zone: {
      quests,
      pvp: seed % 2 === 1,
      start: [2, 1],
      mobs: { bat: { flies: true, faction: "hostile" } },
    },
    world: {
      ...LORE,
      player: { bagSlots: BAG_SLOTS },
      items: { Gem: { stack: 4, value: 3 }, Stim: { use: { effect: "haste" } } },
    },
  });
}

/** Numbers in a move pick among what exists when it is made, so that most moves do something. */
export type Move = [what: keyof typeof MOVES, who: number, pick: number, waits: number];

interface Turn {
  scene: Scene;
  name: string;
  other: string;
  pick: number;
  key: number;
  send: (intent: Intent, sender?: string) => void;
  click: (name: string) => void;
}

const CLICKABLE = ["well", "chest", "Moss", "lever", "gate", "hole", "loot", "imp"];

const MOVES = {
  fight: ({ click }: Turn) => click("rat"),
  loot: ({ click }: Turn) => click("loot"),
  click: ({ click, pick }: Turn) => click(CLICKABLE[pick % CLICKABLE.length]!),
  die: ({ send, pick }: Turn) => send({ type: "walk", x: 896, y: pick % 2 ? 896 : 384 }),
  steer: ({ send, pick }: Turn) =>
    send({ type: "steer", heading: pick < 64 ? pick : null, step: pick % 9 }),
  use: ({ send, key }: Turn) => send({ type: "use", key }),
  cast({ scene, name, other, send, pick }: Turn) {
    const [seen] = backstage(scene).zone("stage").players.has(name)
      ? scene.player(name).sees(["rat", "imp", other][pick % 3])
      : [];
    send({ type: "cast", ability: Object.keys(LORE.abilities)[pick % 4]!, target: seen?.id });
  },
  craft: ({ send }: Turn) => send({ type: "craft", recipe: "Necklace" }),
  duel({ name, other, send }: Turn) {
    send({ type: "chat", text: `/duel ${other}` });
    send({ type: "chat", text: `/duel ${name}` }, other);
  },
  unequip: ({ send, pick }: Turn) => send({ type: "unequip", slot: SLOTS[pick % SLOTS.length]! }),
  drop: ({ send, key }: Turn) => send({ type: "drop", key }),
  stash({ scene, click, send, key }: Turn) {
    click("stash");
    scene.advance({ ticks: 2 });
    send({ type: "stash", key });
  },
  shop({ scene, click, send, key, pick }: Turn) {
    click("Smith");
    scene.advance({ ticks: 2 });
    send({ type: "choose", index: pick % 2 });
    send(
      pick < 50 ? { type: "buy", index: pick % 4 } : { type: "sell", key, count: 1 + (pick % 2) },
    );
  },
  quest({ scene, click, send, pick }: Turn) {
    click("Elder");
    scene.advance({ ticks: 2 });
    send(pick < 90 ? { type: "choose", index: 0 } : { type: "abandon", quest: "gems" });
  },
  offer({ scene, name, other, send, key, pick }: Turn) {
    const { players } = backstage(scene).zone("stage");
    send({ type: "trade", target: players.get(other)?.id ?? 0 });
    send({ type: "trade", target: players.get(name)?.id ?? 0 }, other);
    send({ type: "offer", stacks: [{ key, count: 1 + (pick % 2) }], coins: pick % 9 });
  },
  confirm({ scene, send, pick }: Turn) {
    for (const [name, { trade }] of backstage(scene).zone("stage").players)
      send({ type: "confirm", version: (trade?.version ?? 0) - Number(pick > 90) }, name);
  },
  party({ scene, send, name, other }: Turn) {
    send({ type: "chat", text: `/invite ${other}` });
    scene.advance({ ticks: 1 });
    send({ type: "chat", text: "/accept" }, other);
    send({ type: "chat", text: `/p ${name} here.` });
  },
  comeOrGo({ scene, name }: Turn) {
    if (backstage(scene).members.get(name)!.zone === undefined) scene.join(name);
    else scene.player(name).leave();
  },
  stall: ({ scene, pick }: Turn) => void (backstage(scene).confirmsCommits = pick < 50),
  clock: ({ scene, pick }: Turn) => scene.setTime(pick < 50 ? "day" : "night"),
};

export const moves = fc.array<Move>(
  fc.tuple(
    fc.constantFrom(...(Object.keys(MOVES) as Move[0][])),
    fc.nat(NAMES.length - 1),
    fc.nat(99),
    fc.constantFrom(0, 0, 1, 2, 12),
  ),
  { maxLength: 120, size: "max" },
);

export function makeMove(scene: Scene, [what, who, pick, waits]: Move): void {
  const troupe = backstage(scene);
  const [name, other] = [NAMES[who]!, NAMES[(who + 1 + (pick % 2)) % NAMES.length]!];
  const { bag, stash } = troupe.members.get(name)!.stored;
  const stacks = what === "stash" ? [...bag, ...stash] : bag;
  const send = (intent: Intent, characterId = name) =>
    troupe.command("stage", { type: "intent", characterId, intent });
  function click(thing: string) {
    const [seen] = troupe.zone("stage").players.has(name) ? scene.player(name).sees(thing) : [];
    send({ type: "interact", target: seen?.id ?? 0 });
  }
  MOVES[what]({
    scene,
    name,
    other,
    pick,
    key: stacks[pick % stacks.length]?.key ?? 0,
    send,
    click,
  });
  scene.advance({ ticks: waits });
}
