import type { CellIndex } from "../grid/layout.ts";
import type { VitalsView } from "./abilities.ts";
import type { TimeOfDay } from "./ambience.ts";
import type { Item } from "./items.ts";
import type { Sheet } from "./sheet.ts";
import { ours, type Phrase, type Wording } from "./words.ts";

/** A tick's events for one player arrive together, as a list in a message of this type. */
export const EVENTS_MESSAGE = "events";

/** What a stock SDK takes in `consumeSeatReservation`. */
export interface Reservation {
  name: string;
  sessionId: string;
  roomId: string;
  processId?: string;
  publicAddress?: string;
}

/** The answer to `POST /api/enter`. */
export interface Entry {
  token: string;
  reservation: Reservation;
}

export type GameEvent =
  /** The first event in each room. `payload` is the URL of the zone's map, relative to the server's. */
  | { type: "welcome"; zone: string; payload: string; tickRate: number }
  | { type: "time"; time: TimeOfDay }
  /** Cells that are no longer as the payload has them. A newcomer is sent all such. */
  | { type: "tiles"; changes: ChangedTile[] }
  /** `source` is a URL relative to the server's. */
  | { type: "sound"; source: string }
  | { type: "sheet"; sheet: Sheet }
  /** Only in a world with pools, effects or abilities. */
  | { type: "vitals"; vitals: VitalsView }
  | { type: "gained"; item: string; name: string; count: number; quality: number }
  | { type: "killed"; name: string; xp: number }
  | { type: "levelled"; level: number }
  | { type: "quest"; name: string; step: "started" | "finished" }
  | { type: "died"; killer: string }
  /** By a sign or the like, or by the mob whose entity is `speaker`. */
  | { type: "said"; text: string; speaker?: number; phrase?: Phrase }
  | {
      type: "chat";
      channel: Channel;
      from: string;
      text: string;
      to?: string;
      speaker?: number;
      phrase?: Phrase;
    }
  /** The dialogue, shop or stash that is open now; with no `visit`, that it has closed. */
  | { type: "visit"; visit?: VisitView }
  /** `from` can be answered with a `trade` command, or for a party with "/accept". */
  | { type: "invited"; to: "party" | "trade"; from: string; speaker?: number }
  /** Empty when the player is in none. A member's `zone` is absent while they are away. */
  | { type: "party"; members: PartyMember[] }
  /** The open trade; with no `trade`, that it has ended. */
  | { type: "trade"; trade?: TradeView; isDone?: boolean }
  | { type: "refused"; reason: Refusal; text: string; phrase?: Phrase }
  /** From a plugin, to its own part of the client. */
  | { type: "plugin"; plugin: string; message: string; data: unknown }
  /** A craft has ended. What it made comes as `gained`. */
  | { type: "crafted"; recipe: string; isMade: boolean }
  /** The character has left this room: take the seat in the next one. */
  | { type: "travel"; reservation: Reservation }
  /** The server is about to close the connection. */
  | { type: "dismissed"; reason: Dismissal; text: string };

export type EventOf<Type extends GameEvent["type"]> = Extract<GameEvent, { type: Type }>;

/** `value` is a tile number on the scenery layer at that index, or `Stops` for "collision". */
export interface ChangedTile {
  cell: CellIndex;
  layer: number | "collision";
  value: number;
}

export type Channel = "near" | "zone" | "party" | "whisper" | "system";

export type VisitView =
  /** Where the text or a choice shows a variable, `phrase` and `phrases` have them for translating. */
  | {
      type: "dialogue";
      name: string;
      text: string;
      choices: string[];
      phrase?: Phrase;
      phrases?: Wording[];
      offer?: QuestOffer;
    }
  /** The merchant pays `buyRate` times an item's value, rounded down. */
  | {
      type: "shop";
      name: string;
      text: string;
      wares: { item: Item; price: number }[];
      buyRate: number;
      phrase?: Phrase;
    }
  | { type: "stash" }
  /** A station for the recipes that name it. */
  | { type: "crafting"; station: string };

/** The quest that a dialogue's one choice accepts, and its reward. Closing the dialogue declines it. */
export interface QuestOffer {
  quest: string;
  xp: number;
  coins: number;
  items: Item[];
}

export interface PartyMember {
  name: string;
  level: number;
  /** The id of the zone that they are in, and what players know it as. */
  zone?: string;
  zoneName?: string;
}

export interface TradeView {
  partner: string;
  version: number;
  mine: TradeSide;
  theirs: TradeSide;
}

export interface TradeSide {
  items: Item[];
  coins: number;
  hasConfirmed: boolean;
}

export const REFUSALS = ours({
  invalid: "That message was not understood.",
  tooFast: "Slow down.",
  dead: "You are dead.",
  noTarget: "That is not there.",
  noPath: "There is no way to get there.",
  noItem: "You do not have that.",
  noUse: "That would do nothing.",
  bagFull: "Your bag is full.",
  stashFull: "Your stash is full.",
  tooDear: "You cannot afford that.",
  notOpen: "That is not open.",
  locked: "It is locked.",
  closed: "The way is closed.",
  changed: "The offer has changed.",
  silenced: "You may not chat.",
  busy: "The server cannot store anything just now. Try again in a moment.",
  purseFull: "You cannot carry any more coins.",
  unknown: "You do not have that ability.",
  notReady: "That is not ready yet.",
  tooFar: "That is too far away.",
  unseen: "Something is in the way.",
  stunned: "You cannot act just now.",
  interrupted: "You were interrupted.",
  forbidden: "You may not do that.",
  fighting: "You cannot do that in a fight.",
});

export type Refusal = keyof typeof REFUSALS;

export const DISMISSALS = ours({
  replaced: "This character has been entered from somewhere else.",
  kicked: "An admin has removed you from the game.",
  flooding: "Too many messages were sent.",
  lagging: "The connection could not keep up.",
  shutdown: "The server is shutting down.",
  fault: "The zone ran into a fault. Enter again to go on.",
  erased: "This character has been erased.",
  outraced: "Someone else got there first.",
});

export type Dismissal = keyof typeof DISMISSALS;
