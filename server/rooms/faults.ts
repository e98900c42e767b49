import type { Logger } from "pino";

/** A plugin that throws on every tick is logged this often. */
const GAP_MS = 10_000;

/** Hooks' names come from plugins, which may make up new ones without end. */
const MAX_KNOWN = 1000;

export class FaultLog {
  readonly #log: Logger;
  readonly #loggedAt = new Map<string, number>();

  constructor(log: Logger) {
    this.#log = log;
  }

  readonly log = ({
    plugin,
    hook,
    error,
  }: {
    plugin: string;
    hook: string;
    error: unknown;
  }): void => {
    const key = this.#loggedAt.size < MAX_KNOWN ? `${plugin} ${hook}` : plugin;
    if (performance.now() - (this.#loggedAt.get(key) ?? -Infinity) < GAP_MS) return;
    this.#loggedAt.set(key, performance.now());
    this.#log.error({ plugin, hook, err: error }, "a plugin's hook failed");
  };
}
