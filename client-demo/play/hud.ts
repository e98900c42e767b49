import { Emitter } from "../../shared/client/emitter.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import type { EventOf, PartyMember, TradeView, VisitView } from "../../shared/protocol/events.ts";
import type { Item } from "../../shared/protocol/items.ts";
import type { Wording } from "../../shared/protocol/words.ts";
import type { Banner } from "../../shared/protocol/zone-payload.ts";

export type PanelName =
  "bag" | "quests" | "party" | "menu" | "classes" | "crafting" | `module ${string}`;

/** What a tooltip is about: an item, an entity by its id, or an ability or an effect by its name. */
export type Topic = { item: Item } | { entity: string } | { ability: string } | { effect: string };

export interface Toast {
  id: number;
  text: string;
  color: number;
}

export type ChatLine = EventOf<"chat"> & {
  id: number;
  /** It is a mob's, and so is translated. */
  isScripted?: boolean;
  /** It is a plugin's, already in the player's language, and perhaps in a channel of its own. */
  added?: { name?: string; color?: string };
};

/** What the panels show, beyond what the headless client already holds. */
export interface HudState {
  /** False while the curtain is down between zones. */
  isShowing: boolean;
  /** How much of the next zone has loaded, from 0 to 1. */
  progress: number;
  /** Why the server has ended the game. */
  farewell?: Wording;
  /** There is no character left to enter again with. */
  isErased?: boolean;
  banner?: Banner & { id: number };
  /** The ground underfoot, such as "Swimming". */
  footing?: string;
  health: number;
  maxHealth: number;
  killer?: string;
  panel?: PanelName;
  visit?: VisitView;
  trade?: TradeView;
  party: PartyMember[];
  invitation?: EventOf<"invited">;
  /** The other player who has been clicked. */
  chosenPlayer?: string;
  /** The words of a sign. */
  reading?: Wording;
  lines: ChatLine[];
  /** What the chat box starts with, while it is open. */
  draft?: string;
  toasts: Toast[];
  tooltip?: { at: Pixel } & Topic;
  /** The ability that waits to be aimed. */
  armed?: string;
  stick?: { from: Pixel; to: Pixel };
  isHelping: boolean;
  isDebugging: boolean;
  /** Corrections of the prediction so far, and the largest in units. */
  corrections: { count: number; worst: number };
}

const MOST = { lines: 100, toasts: 5 };
const TOAST_MS = 4000;

export class Hud extends Emitter<{ type: "change" }> {
  state: HudState = {
    isShowing: false,
    progress: 0,
    health: 1,
    maxHealth: 1,
    party: [],
    lines: [],
    toasts: [],
    isHelping: false,
    isDebugging: false,
    corrections: { count: 0, worst: 0 },
  };
  #lastId = 0;

  /** Redraws the panels if anything differs. */
  set(changes: Partial<HudState>): void {
    if (Object.entries(changes).every(([key, value]) => Reflect.get(this.state, key) === value))
      return;
    this.state = { ...this.state, ...changes };
    this.redraw();
  }

  redraw(): void {
    this.emit({ type: "change" });
  }

  toggle(panel: PanelName): void {
    const isShown = this.state.panel === panel && this.state.reading === undefined;
    this.set({ panel: isShown ? undefined : panel, tooltip: undefined, reading: undefined });
  }

  announce(banner: Banner): void {
    this.set({ banner: { ...banner, id: ++this.#lastId } });
  }

  hear(line: Omit<ChatLine, "id">): void {
    this.set({ lines: [...this.state.lines, { ...line, id: ++this.#lastId }].slice(-MOST.lines) });
  }

  toast(text: string, color: number): void {
    const toast = { id: ++this.#lastId, text, color };
    this.set({ toasts: [...this.state.toasts, toast].slice(-MOST.toasts) });
    const expire = (): void => this.set({ toasts: this.state.toasts.filter((t) => t !== toast) });
    setTimeout(expire, TOAST_MS);
  }
}
