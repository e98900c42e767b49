import express, { type Request, type Router } from "express";
import { z } from "zod";
import type { Entry } from "../../shared/protocol/events.ts";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
import { phrase } from "../../shared/protocol/words.ts";
import { idOf } from "../content/lore.ts";
import { whyUnfit } from "../content/names.ts";
import { isStorableText } from "../content/text.ts";
import type { WorldRules } from "../content/world.ts";
import { callProcess } from "../rooms/calls.ts";
import { CROWDED } from "../rooms/crowding.ts";
import { Banned } from "../rooms/gate.ts";
import { within } from "../rooms/within.ts";
import { newCharacter, type Choices } from "../sim/players/new-character.ts";
import { isKeyKnown, logIn, logInByKey } from "../store/accounts.ts";
import { createGuest, type Identity } from "../store/tokens.ts";
import { refuseUnfit, requireOwner } from "./accounts.ts";
import { refusalFor, refuseBannedAddress } from "./bans.ts";
import { checked, jsonBody, Name, Password, Token } from "./bodies.ts";
import type { Context } from "./context.ts";
import { PASSWORD_POINTS } from "./limits.ts";
import { HttpRefusal } from "./refusal.ts";

const Credentials = z.object(
  {
    token: Token.optional(),
    name: Name.optional(),
    password: Password.optional(),
    login: z.unknown().optional(),
    class: z.string().max(200).optional(),
    look: z.string().max(200).optional(),
  },
  'Send JSON: {"name": …} for a new character, or {"token": …} to resume one.',
);

/** Past this a request is refused, so that waiting for a database or Redis that is away piles nothing up. */
const ENTRY_MS = 20_000;

export function entryRoutes(context: Context): Router {
  const { gate, limits } = context;

  async function enter(request: Request, signal: AbortSignal): Promise<Entry> {
    const { characterId, token } = await identify(request, context, signal);
    const reservation = await gate
      .enter(characterId, limits.addressOf(request), signal)
      .catch((error: unknown) => {
        throw error instanceof Banned ? refusalFor("character", error.ban) : error;
      });
    return { token, reservation };
  }

  return express.Router().post("/api/enter", jsonBody, async (request, response) => {
    const waiting = new AbortController();
    response.once("close", () => waiting.abort());
    const entry = await within(ENTRY_MS, enter(request, waiting.signal));
    if (!entry) throw new HttpRefusal(503, "The server is too busy. Try again in a moment.");
    response.json(entry);
  });
}

async function identify(
  request: Request,
  context: Context,
  signal: AbortSignal,
): Promise<Identity> {
  const { services, limits, settings } = context;
  const { token, name, password, login, ...wanted } = checked(Credentials, request.body);
  await limits.spend(request, "login", password === undefined ? 1 : PASSWORD_POINTS);
  await refuseBannedAddress(context, request);
  if (token !== undefined) return { characterId: await requireOwner(context, token), token };
  const chosen = choicesOf(wanted, services.world.rules);
  if (login !== undefined) return logInByPlugin(login, chosen, request, context);
  if (name === undefined)
    throw new HttpRefusal(400, "Send a name for a new character, or a token to resume one.");
  if (password !== undefined) {
    const identity = await logIn(services.database, name, password);
    if (!identity) throw new HttpRefusal(401, "That name and password do not match.");
    return identity;
  }
  if (!settings.guests) throw new HttpRefusal(403, "This server takes no guests.");
  refuseUnfit(name);
  await refuseCrowdedAddress(request, context);
  await limits.spend(request, "guest");
  const made = newCharacter(name, services.world.rules, chosen);
  return services.lanes.guests.take(() => createGuest(services.database, made), signal);
}

function choicesOf(
  wanted: { class?: string; look?: string },
  { lore, playerLooks }: WorldRules,
): Choices {
  function among(offered: readonly string[], name: string | undefined): string | undefined {
    // 0.1.0 passed over these keys, so a world that offers none still does.
    if (name === undefined || offered.length === 0) return undefined;
    const chosen = offered.find((each) => idOf(each) === idOf(name));
    if (chosen !== undefined) return chosen;
    throw new HttpRefusal(
      400,
      phrase("That cannot be chosen. The choices are: {choices}.", {
        choices: offered.map((each) => phrase(each)),
      }),
    );
  }
  const classes = [...lore.classes.values()].flatMap(({ name, isOffered }) =>
    isOffered ? name : [],
  );
  return {
    class: lore.classes.get(idOf(among(classes, wanted.class) ?? "")),
    look: among(playerLooks, wanted.look),
  };
}

/**
 * Asked before a character is made, of every process, since any may have its zone. One that exists is
 * told at its join, by when the seat that it may be taking over is free.
 */
async function refuseCrowdedAddress(
  request: Request,
  { services, limits }: Context,
): Promise<void> {
  const address = limits.keyOf(request);
  if (address === undefined) return;
  const asking = [services.cluster, ...services.cluster.others()].map(({ id }) =>
    callProcess(services, id, "hasSeatFor", address).catch(() => true),
  );
  if ((await Promise.all(asking)).includes(false)) throw new HttpRefusal(429, CROWDED);
}

const Account = z.object({
  id: z
    .string()
    .min(1)
    .max(200)
    .refine(isStorableText, "an id cannot hold a NUL, or half of a character"),
  name: z
    .string()
    .transform((name) => Array.from(name).slice(0, MAX_NAME_LENGTH).join(""))
    .pipe(Name)
    // Its owner did not choose it here, and cannot be asked for another.
    .transform((name) => (whyUnfit(name) ? "Player" : name)),
});

/** The first plugin that vouches for it decides whose login it is. */
async function logInByPlugin(
  login: unknown,
  chosen: Choices,
  request: Request,
  context: Context,
): Promise<Identity> {
  const { plugins, database, log } = context.services;
  for (const plugin of plugins) {
    const account = await Promise.resolve()
      .then(async () => Account.nullish().parse(await plugin.login?.(login)))
      .catch((error: unknown) => {
        log.error({ plugin: plugin.name, hook: "login", err: error }, "a plugin's hook failed");
        throw new HttpRefusal(503, "That login cannot be checked just now.");
      });
    if (!account) continue;
    const key = `${plugin.name}:${account.id}`;
    if (!(await isKeyKnown(database, key))) await refuseCrowdedAddress(request, context);
    return logInByKey(
      database,
      key,
      newCharacter(account.name, context.services.world.rules, chosen),
    );
  }
  throw new HttpRefusal(401, "That login is not known here.");
}
