import type { Point } from "../grid/point.ts";
import type { EntityView } from "../protocol/state.ts";
import type { Catalogue, Phrase, Wording } from "../protocol/words.ts";
import type { GameClient } from "./game-client.ts";

/** A browser's type by its name, so that a program without the DOM's types can still import these. */
type Dom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : object;

/** Text stays text. What is false or absent is left out. */
type Child = Dom<"Node"> | string | number | false | null | undefined;

/** The default export of a plugin's `client`. It is called once, perhaps before the player has entered. */
export type ClientModule = (ui: Ui) => void | Promise<void>;

/** What a plugin can add to the game's page. The page itself translates each `title` and channel's `name`. */
export interface Ui {
  /** The headless client, with the zone, the sheet and every event. */
  readonly client: GameClient;
  /** To one of this plugin's `messages`. It is dropped unless the player is in a zone. */
  send(this: void, message: string, data?: unknown): void;
  /** Hears this plugin's `game.send`. */
  on<Data>(this: void, message: string, listener: (data: Data) => void): void;

  /** In the player's language. Never give it what a player wrote, except among the `values`. */
  say(this: void, what: Wording, values?: Phrase["values"]): string;
  /** This module's own texts in one language. The world's come first. */
  translate(this: void, language: string, catalogue: Catalogue): void;

  /** A window. `fill` is called as it opens, at `redraw`, and when the language changes. */
  panel(
    this: void,
    panel: {
      title: string;
      fill(element: Dom<"HTMLElement">): void;
      /** May answer with what to do when it closes. */
      onOpen?(): void | (() => void);
    },
  ): { readonly isOpen: boolean; toggle(this: void): void; redraw(this: void): void };
  /** Each of the `attributes` that is a function, such as `onclick`, listens for that event. */
  element(
    this: void,
    tag: string,
    attributes?: Record<string, string | number | boolean | undefined | ((event: Event) => void)>,
    ...children: (Child | Child[])[]
  ): Dom<"HTMLElement">;
  /** In the bar. Its icon is one of the world's looks, or an SVG path on a grid of 12 by 12. */
  button(
    this: void,
    button: { title: string; icon: string | { path: string }; key?: string; press: () => void },
  ): void;
  /** A letter from "A" to "Z", by its place on the keyboard. The game's own keys come first. */
  key(this: void, letter: string, press: () => void): void;

  toast(this: void, text: string): void;
  /** A line in this player's chat, as from the game itself unless it names a channel or a speaker. */
  chat(this: void, line: { text: string; from?: string; channel?: string }): void;
  /** What is typed in it is sent as "/command text". `color` is any that CSS knows. */
  channel(this: void, channel: { name: string; command: string; color?: string }): void;

  /** Text before the name over a head, for each entity that this plugin has set fields on. */
  label(
    this: void,
    labelOf: (
      fields: Record<string, string | number | boolean>,
      entity: EntityView,
    ) => string | undefined,
  ): void;
  /** Paints over the world each frame, in CSS pixels. `toScreen` takes a point of the ground, or an entity. */
  draw(
    this: void,
    paint: (pen: Dom<"CanvasRenderingContext2D">, toScreen: (point: Point) => Point) => void,
  ): void;
}
