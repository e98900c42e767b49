import type { TimeOfDay } from "../../../shared/protocol/ambience.ts";
import type { EventOf, GameEvent } from "../../../shared/protocol/events.ts";
import type { Intent } from "../../../shared/protocol/intents.ts";
import type { Character, LedgerEntry } from "../../content/character.ts";
import type { Named } from "../../content/names.ts";
import type { NumberedWrite, RecordKey } from "../../content/records.ts";
import type { Destination } from "../../content/triggers.ts";
import type { Deed } from "./recollection.ts";

/** Everything that reaches a zone from outside. The same seed and commands give the same play. */
export type Command =
  | { type: "join"; characterId: string; character: Character; awaySeconds?: number }
  /** It is excused when the server, and not its player, has ended its stay. */
  | { type: "leave"; characterId: string; isExcused?: boolean }
  | { type: "intent"; characterId: string; intent: Intent }
  /** The store has this revision of the character, and so all before it. */
  | { type: "committed"; characterId: string; revision: number }
  /** Save where the character is, and its health. */
  | { type: "save"; characterId: string }
  | { type: "letter"; characterId: string; letter: Letter }
  /** Any character, here or not, has a new name. */
  | ({ type: "renamed" } & Named)
  | { type: "clock"; time: TimeOfDay }
  /** Records as the store now has them, and which of the zone's own writes it has answered. */
  | {
      type: "records";
      records: (RecordKey & { value: unknown })[];
      settled: number[];
      dateMs?: number;
      swamped?: string[];
    }
  /** What has come of a plugin's work, or what its work has posted to a character. */
  | ({ type: "answer"; characterId?: string } & Outcome);

export interface Outcome {
  plugin: string;
  name: string;
  value?: unknown;
  error?: string;
}

/** Word for a character, from another zone or from an admin. */
export type Letter =
  | Line
  | EventOf<"party">
  | { type: "invite"; from: string; fromId?: string; party: string }
  /** The party that the character has just joined had filled up. */
  | { type: "partyFull" }
  /** The answer to a "lookUp". */
  | { type: "identities"; found: Named[]; gone: string[] }
  | ({ type: "outcome" } & Outcome)
  | Order;

/** `fromId` is for blocks to go by, and is not passed on to the player. */
export type Line = EventOf<"chat"> & { fromId?: string };

/** What an admin can do to a character. A negative count takes. */
export type Order =
  | { type: "teleport"; to: Destination }
  | { type: "silence"; isSilenced: boolean }
  | { type: "adjust"; item: string; count: number };

/** Everything that a tick asks of the outside. */
export type Report =
  | { type: "tell"; characterId: string; events: GameEvent[] }
  | ({ type: "save"; revision: number } & Change)
  /** The character is out of the zone. Its events are told once this is stored. */
  | ({ type: "left"; isTravelling: boolean; events: GameEvent[] } & Change)
  | { type: "post"; from: string; to: { name: string } | { party: string }; letter: Letter }
  /** Asks who has these names now, and what these characters are called. */
  | { type: "lookUp"; characterId: string; names: string[]; ids: string[] }
  /** The command's own `order` has been carried out, or with `refusal` has not. */
  | { type: "obeyed"; order: Order; refusal?: string }
  /** One that goes with no character. */
  | { type: "write"; write: NumberedWrite }
  | { type: "deed"; deed: Deed; characterId?: string }
  | { type: "fault"; plugin: string; hook: string; error: unknown };

export interface Change {
  characterId: string;
  character: Character;
  ledger: LedgerEntry[];
  linked: string[];
  writes?: NumberedWrite[];
}
