import type { Game, Rules } from "../state/plugin.ts";
import { nameIn, type Hook } from "../state/rulebook.ts";
import type { Rulebook, Zone } from "../state/zone.ts";
import { whole } from "./arguments.ts";
import { BUILT_IN } from "./built-in.ts";
import { createGame } from "./game.ts";
import { LISTENERS } from "./listeners.ts";

type Written<Arguments extends unknown[], Result> = (game: Game, ...rest: Arguments) => Result;
type Guard = <Arguments extends unknown[], Result>(
  name: string,
  run: Written<Arguments, Result>,
) => Hook<Zone, Arguments, Result>;

export function compileRules(plugins: readonly Rules[] = []): Rulebook {
  const all = [BUILT_IN, ...plugins].map((plugin) => ({ plugin, guard: guardFor(plugin) }));

  /** Each plugin has names of its own for the hooks of a `privateKind`. */
  function table<Arguments extends unknown[], Result>(
    hooksOf: (plugin: Rules) => Record<string, Written<Arguments, Result>> | undefined,
    privateKind?: string,
  ): Map<string, Hook<Zone, Arguments, Result>> {
    return new Map(
      all.flatMap(({ plugin, guard }) =>
        Object.entries(hooksOf(plugin) ?? {}).map(([name, run]) =>
          privateKind
            ? [nameIn(plugin.name, name), guard(`${privateKind}.${name}`, run)]
            : [name, guard(name, run)],
        ),
      ),
    );
  }

  /** Those of every plugin that has one, made once, since a blow asks for them. */
  function each<Result>(kind: "on" | "before"): (name: string) => Hook<Zone, [unknown], Result>[] {
    const byName = new Map<string, Hook<Zone, [unknown], Result>[]>();
    for (const { plugin, guard } of all) {
      for (const [name, run] of Object.entries(plugin[kind] ?? {}))
        if (run)
          byName.set(name, [
            ...(byName.get(name) ?? []),
            guard(`${kind}.${name}`, run as Written<[unknown], Result>),
          ]);
    }
    return (name) => byName.get(name) ?? [];
  }
  const [listenersTo, judgesOf] = [each<void>("on"), each<unknown>("before")];

  /** The last plugin's; or where that fails, the one before it. */
  function formula<Input>(
    name: string,
    hookOf: (plugin: Rules) => Written<[Input], number> | undefined,
  ): (zone: Zone, input: Input) => number {
    const hooks = all.toReversed().flatMap(({ plugin, guard }) => {
      const run = hookOf(plugin);
      return run ? [guard(name, (game, input: Input) => whole(run(game, input)))] : [];
    });
    return (zone, input) =>
      hooks.reduce<number | undefined>((result, hook) => result ?? hook(zone, input), undefined) ??
      0;
  }

  return {
    actions: table((plugin) => plugin.actions),
    conditions: table((plugin) => answeringPlainly(plugin.conditions)),
    behaviours: table((plugin) => plugin.behaviours),
    spells: table((plugin) => plugin.spells),
    chatCommands: new Map(
      [...table((plugin) => plugin.chatCommands)].map(([name, hook]) => [name.toLowerCase(), hook]),
    ),
    damage: formula("damage", (plugin) => plugin.damage),
    experience: formula("experience", (plugin) => plugin.experience),
    announce(zone, name, event) {
      for (const listener of LISTENERS[name] ?? []) listener(zone, event);
      if (!Object.hasOwn(LISTENERS, name))
        for (const listener of listenersTo(name)) listener(zone, event);
    },
    objection(zone, name, act) {
      for (const judge of judgesOf(name)) {
        const verdict = judge(zone, act);
        if (verdict === false || typeof verdict === "string") return verdict || "";
      }
      return undefined;
    },
    messages: table((plugin) => plugin.messages, "messages"),
    timers: table((plugin) => plugin.timers, "timers"),
    answers: table((plugin) => plugin.answers, "answers"),
  };
}

/** Plain JavaScript may answer "no" with undefined, which here would mean that the hook had failed. */
function answeringPlainly(conditions: Rules["conditions"] = {}): Rules["conditions"] {
  return Object.fromEntries(
    Object.entries(conditions).map(([name, holds]) => [
      name,
      (game, player, value) => Boolean(refuseToWait<unknown>(holds(game, player, value))),
    ]),
  );
}

/** As when one that hears of damage does damage. */
const MAX_DEPTH = 16;

function guardFor(plugin: Rules): Guard {
  const games = new WeakMap<Zone, Game>();
  let depth = 0;
  return (hook, run) =>
    (zone, ...rest) => {
      let game = games.get(zone);
      if (!game) games.set(zone, (game = createGame(zone, plugin.name)));
      // A fault in the game's own rules may have left the zone broken, so that one is not caught here.
      if (plugin === BUILT_IN) return run(game, ...rest);
      try {
        if (++depth > MAX_DEPTH) throw new RangeError("its hooks set one another off in a ring");
        return refuseToWait(run(game, ...rest));
      } catch (error) {
        zone.reports.push({ type: "fault", plugin: plugin.name, hook, error });
        return undefined;
      } finally {
        depth--;
      }
    };
}

function refuseToWait<Result>(result: Result): Result {
  if (
    typeof result !== "object" ||
    result === null ||
    !("catch" in result) ||
    typeof result.catch !== "function"
  )
    return result;
  // Its failure, if nobody listened, would end the process.
  result.catch(() => {});
  throw new TypeError("a hook runs inside the tick, so it cannot be async");
}
