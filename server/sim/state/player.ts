import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { Heading } from "../../../shared/movement/heading.ts";
import type { GameEvent } from "../../../shared/protocol/events.ts";
import type { Item, OwnedItem } from "../../../shared/protocol/items.ts";
import type { Sheet } from "../../../shared/protocol/sheet.ts";
import type { Character, LedgerEntry, Whereabouts } from "../../content/character.ts";
import type { Choice, QuestRole } from "../../content/people.ts";
import type { NumberedWrite } from "../../content/records.ts";
import type { Body, Walker } from "./body.ts";
import type { Figures, Vitals } from "./vitals.ts";

export interface Player extends Body<"player">, Walker {
  readonly characterId: string;
  /** Runs ahead of the store. `level`, `maxHealth` and the stats follow it once it is stored. */
  character: Character;
  /** Without its effects, and with them. */
  baseStats: Figures;
  stats: Figures;
  vitals?: Vitals;
  /** The entity that it is in a duel with, and the one that it has challenged. */
  duel?: number;
  challenges?: { id: number; until: number };
  /** Until then it is in a fight with another player. */
  fightsUntil?: number;
  steering: Steering;
  /** Whether it walks to its target, or only strikes when that comes in range. */
  isApproaching: boolean;
  readyAt: number;
  lastHurtAt: number;
  lastHurtBy: string;
  /** 0 while alive. */
  risesAt: number;
  /** Until then it has only just risen, and is neither hurt nor noticed. */
  graceUntil: number;
  /** Where it has asked to be got out from, and when it will be if it stays there. */
  rescue: (Point & { at: number }) | undefined;
  /** Where triggers last saw it. */
  lastSeen: Point & { cell: CellIndex };
  /** Set while portals are to ignore a key held down since before it arrived. */
  arrival: (Point & { heading: Heading | undefined }) | undefined;
  /** Set when it is to leave for another zone at the end of this tick. */
  leavingFor: Whereabouts | undefined;
  visit: Visit | undefined;
  trade: TradeOffer | undefined;
  /** The entity that it has asked to trade. */
  wantsTradeWith: number;
  lastTradeVersion: number;
  /** The party that it was last invited to, and the size of its own. */
  invitation: string | undefined;
  partySize: number;
  chatReadyAt: number;
  messageReadyAt?: number;
  /** With how many more are to follow this one. */
  crafting?: { recipe: string; left: number; from: Point; endsAt: number };
  /** This tick's, and those of earlier ticks that the store has not yet confirmed. */
  news: News;
  unconfirmed: (News & { revision: number; sheet: Sheet })[];
  revision: number;
}

export interface News {
  isChanged: boolean;
  events: GameEvent[];
  ledger: LedgerEntry[];
  /** Entities that stay in view until the player may know that it has taken them. */
  taken: number[];
  /** Piles that stay out of view until it may know that it has left them. */
  piles: { items: readonly Item[]; at: Point }[];
  /** Characters whose own change must be stored with this one or not at all. */
  linked: string[];
  /** Changes to the world's records that it has caused, which likewise go with it. */
  writes?: NumberedWrite[];
}

export interface Steering {
  heading: Heading | null;
  /** Counted as the client counts them. */
  step: number;
  turns: number;
  /** Turns that have come early. */
  waiting: Turn[];
  /** Where each of the last few steps began. */
  trail: Point[];
}

export interface Turn {
  heading: Heading | null;
  step?: number;
}

/** An open dialogue, shop, stash or station, which closes when the player walks away from `at`. */
export type Visit = { at: Point } & (
  | { type: "dialogue"; mob: number; topics: Topic[] }
  | { type: "shop"; mob: number }
  | { type: "stash" | "crafting" }
);

export type Topic = { text: string } & (
  | { type: "choice"; choice: Choice }
  | { type: "quest"; role: QuestRole }
  | { type: "accept"; role: QuestRole }
  | { type: "shop" }
);

export interface TradeOffer {
  partner: number;
  /** The same on both sides, and raised by every change to either. */
  version: number;
  items: OwnedItem[];
  coins: number;
  hasConfirmed: boolean;
}

export function noNews(): News {
  return { isChanged: false, events: [], ledger: [], taken: [], piles: [], linked: [] };
}

export function isAlive(player: Player): boolean {
  return player.health > 0;
}
