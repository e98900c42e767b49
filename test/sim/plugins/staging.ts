import type { Game, Plugin } from "../../../server/index.ts";
import { mob, player, stage, type Scene } from "../../../server/testing/index.ts";
import { dummy } from "../arena.ts";
import { play } from "../play.ts";

const world = {
  pools: { mana: { max: 9 } },
  effects: { burning: { seconds: 4 } },
  abilities: { Zap: { range: 3, cost: { mana: 4 }, do: { hurt: 7 } } },
  classes: { Mage: { abilities: "Zap", wears: "Sword" } },
  variables: { score: { scope: "world" } },
  recipes: { Air: { seconds: 0 } },
};

export function sceneWith(hooks: Omit<Plugin, "name">) {
  const cast = {
    A: player("Ada", { class: "Mage", health: 50, items: { "Health Potion": 1 } }),
    B: player("Bo"),
    d: dummy(),
    r: mob("rat"),
  };
  const scene = stage("ABd#r\n.....", cast, { world, plugins: [{ name: "test", ...hooks }] });
  return { scene, ada: scene.player("Ada"), bo: scene.player("Bo") };
}

/** Runs this inside a tick, with Ada as its player. */
export function inTick<Result>(
  run: (game: Game, ada: Parameters<Game["say"]>[0]) => Result,
  hooks = {},
) {
  let result: Result | undefined;
  const { scene, ada } = sceneWith({
    chatCommands: { go: (game, actor) => void (result = run(game, actor)) },
    ...hooks,
  });
  play(scene, () => ada.chat("/go"));
  return { scene, ada, result };
}

export const faultsOf = (scene: Scene) =>
  scene.faults.map(({ plugin, error }) => `${plugin}: ${(error as Error).message}`);
