import type { Ui } from "../../shared/client/index.ts";
import type { ClientModule } from "../../shared/client/module.ts";
import type { EventOf } from "../../shared/protocol/events.ts";

/** Of messages that come while a module is loading. */
const MAX_WAITING = 100;

/** Of different faults, for one module. */
const MAX_REPORTED = 50;

type Given<Name extends keyof Ui> = Ui[Name] extends (first: infer First) => unknown
  ? First
  : never;

export interface ModulePanel extends Given<"panel"> {
  id: `module ${string}`;
  /** Goes up when it is to be filled again. */
  revision: number;
}

/** One plugin's part of the page: all that it has added, with every function in it guarded. */
export class Module {
  readonly plugin: string;
  readonly url: string;
  readonly panels: ModulePanel[] = [];
  readonly buttons: Given<"button">[] = [];
  readonly channels: Given<"channel">[] = [];
  readonly labels: Given<"label">[] = [];
  readonly painters: Given<"draw">[] = [];
  /** By their codes. */
  readonly keys = new Map<string, () => void>();
  readonly listeners: { message: string; hear: (data: never) => void }[] = [];
  readonly #life = new AbortController();
  readonly #reported = new Set<string>();
  #waiting: EventOf<"plugin">[] | undefined = [];

  constructor(plugin: string, url: string) {
    this.plugin = plugin;
    this.url = url;
  }

  /** Aborted once it has failed to start, or has been replaced. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  async start(ui: Ui): Promise<void> {
    try {
      const loaded = (await import(/* @vite-ignore */ this.url)) as { default?: ClientModule };
      if (typeof loaded.default !== "function")
        throw new TypeError("its default export must be a function");
      if (!this.signal.aborted) await loaded.default(ui);
    } catch (error) {
      this.report(error);
      this.stop();
    }
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const event of waiting) this.hear(event);
  }

  stop(): void {
    this.#life.abort();
  }

  hear(event: EventOf<"plugin">): void {
    if (this.#waiting) this.#waiting = [...this.#waiting, event].slice(-MAX_WAITING);
    else
      for (const { message, hear } of this.listeners)
        if (message === event.message) hear(event.data as never);
  }

  /** What it throws, at once or later, is reported and goes no further. Once the module has stopped, it does nothing. */
  guard<Arguments extends unknown[], Result>(
    run: (...given: Arguments) => Result,
  ): (...given: Arguments) => Result | undefined {
    return (...given) => {
      try {
        const result = this.signal.aborted ? undefined : run(...given);
        if (result instanceof Promise) result.catch((error: unknown) => this.report(error));
        return result;
      } catch (error) {
        this.report(error);
        return undefined;
      }
    };
  }

  /** Each fault once, since one in a drawing comes with every frame. */
  report(error: unknown): void {
    const fault = error instanceof Error ? error.message : typeof error;
    if (this.#reported.has(fault) || this.#reported.size >= MAX_REPORTED) return;
    this.#reported.add(fault);
    // oxlint-disable-next-line no-console -- this is where a plugin's author looks
    console.error(`The client module of the plugin "${this.plugin}" has failed:`, error);
  }
}
