import { z } from "zod";
import { HEADINGS } from "../movement/heading.ts";

export const MAX_CHAT_LENGTH = 300;
export const MAX_TRADE_STACKS = 12;

/** Far deeper than real data, and far short of what overflows the stack as it is copied, sent or recorded. */
export const MAX_NESTING = 200;

export function isShallow(data: unknown, levels = MAX_NESTING): boolean {
  if (typeof data !== "object" || data === null) return true;
  return levels > 0 && Object.values(data).every((member) => isShallow(member, levels - 1));
}

const whole = z.int().min(0).max(0x7fff_ffff);
const name = z.string().max(200);

/** All that a client can ask for. Each is sent as `room.send(type, rest)`. */
export const Intent = z.discriminatedUnion("type", [
  /**
   * Walk this way until told otherwise, or stop on null. A predicting client says at which of its
   * steps it turned, and the server turns at the same one.
   */
  z.strictObject({
    type: z.literal("steer"),
    heading: z.int().min(0).lt(HEADINGS).nullable(),
    step: whole.optional(),
  }),
  /** Walk to a point, by a path that the server finds. */
  z.strictObject({ type: z.literal("walk"), x: whole, y: whole }),
  /** Go to an entity and do what it is for: fight, talk, pick up, gather or use. */
  z.strictObject({ type: z.literal("interact"), target: whole }),
  /** At an entity or a point, as the ability's aim asks. With neither, at whom the player is fighting. */
  z.strictObject({
    type: z.literal("cast"),
    ability: name,
    target: whole.optional(),
    x: whole.optional(),
    y: whole.optional(),
  }),
  /** Take one of the sheet's `classes`. */
  z.strictObject({ type: z.literal("class"), name }),
  /** Take one of the face's `playerLooks`. */
  z.strictObject({ type: z.literal("look"), name }),
  /** Drink, eat or put on something in the bag. */
  z.strictObject({ type: z.literal("use"), key: whole }),
  z.strictObject({ type: z.literal("unequip"), slot: name }),
  /** Put a stack on the ground, where only its owner sees it. */
  z.strictObject({ type: z.literal("drop"), key: whole }),

  /** Pick a line of the open dialogue, by its place in the list. */
  z.strictObject({ type: z.literal("choose"), index: whole }),
  /** End the open dialogue, shop or stash. */
  z.strictObject({ type: z.literal("close") }),
  z.strictObject({ type: z.literal("buy"), index: whole }),
  /** Sells the whole stack, unless `count` says fewer. */
  z.strictObject({ type: z.literal("sell"), key: whole, count: whole.min(1).optional() }),
  /** Move a stack from the bag to the open stash, or back. */
  z.strictObject({ type: z.literal("stash"), key: whole }),
  z.strictObject({ type: z.literal("abandon"), quest: name }),

  /** Make one of the sheet's `recipes`, so many times in a row. */
  z.strictObject({
    type: z.literal("craft"),
    recipe: name,
    count: z.int().min(1).max(1000).optional(),
  }),
  /** For one of a plugin's `messages`. */
  z.strictObject({
    type: z.literal("plugin"),
    plugin: name,
    message: name,
    data: z
      .json()
      .refine((data) => isShallow(data))
      .optional(),
  }),

  /** Text that starts with "/" is a command, such as "/w Ada hello". */
  z.strictObject({
    type: z.literal("chat"),
    text: z.string().min(1).max(MAX_CHAT_LENGTH),
    channel: z.enum(["near", "zone", "party"]).optional(),
  }),
  /** Ask a player to trade. It opens once each has asked the other. */
  z.strictObject({ type: z.literal("trade"), target: whole }),
  /** Replaces one's side of the open trade, and undoes both confirmations. */
  z.strictObject({
    type: z.literal("offer"),
    stacks: z.array(z.strictObject({ key: whole, count: whole.min(1) })).max(MAX_TRADE_STACKS),
    coins: whole,
  }),
  /** Agree to the trade as it was at this version, and to no other. */
  z.strictObject({ type: z.literal("confirm"), version: whole }),
  z.strictObject({ type: z.literal("cancelTrade") }),
]);

export type Intent = z.infer<typeof Intent>;
export type IntentOf<Type extends Intent["type"]> = Extract<Intent, { type: Type }>;
