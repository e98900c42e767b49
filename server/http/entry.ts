import express, { type Request, type Router } from "express";
import { z } from "zod";
import type { Entry } from "../../shared/protocol/events.ts";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
import { isStorableText } from "../content/text.ts";
import { Banned } from "../rooms/gate.ts";
import { within } from "../rooms/within.ts";
import { newCharacter } from "../sim/players/new-character.ts";
import { claimCharacter, logIn, logInByKey } from "../store/accounts.ts";
import {
  createGuest,
  ownerOfToken,
  revokeAllTokens,
  revokeToken,
  type Identity,
} from "../store/tokens.ts";
import { checked, jsonBody, Name } from "./bodies.ts";
import type { Context } from "./context.ts";
import { HttpRefusal } from "./refusal.ts";

const Token = z.string("A token is text.").max(200);
const Password = z.string("A password is text.").max(200, "A password has at most 200 characters.");

const Credentials = z.object(
  {
    token: Token.optional(),
    name: Name.optional(),
    password: Password.optional(),
    login: z.unknown().optional(),
  },
  'Send JSON: {"name": …} for a new character, or {"token": …} to resume one.',
);
const Claim = z.object({
  token: Token,
  name: Name,
  password: Password.min(8, "A password has at least 8 characters."),
});
const Logout = z.object({ token: Token, everywhere: z.boolean().default(false) });

/** Checking a password is slow on purpose, and guessing one should be too. */
const PASSWORD_POINTS = 5;

/** Past this a request is refused, so that waiting for a database or Redis that is away piles nothing up. */
const ENTRY_MS = 20_000;

export function entryRoutes(context: Context): Router {
  const { services, gate, limits } = context;
  const { database } = services;

  async function enter(request: Request, signal: AbortSignal): Promise<Entry> {
    const { characterId, token } = await identify(request, context);
    const reservation = await gate.enter(characterId, signal).catch((error: unknown) => {
      throw error instanceof Banned ? new HttpRefusal(403, "This character is banned.") : error;
    });
    return { token, reservation };
  }

  return express
    .Router()
    .post("/api/enter", jsonBody, async (request, response) => {
      const waiting = new AbortController();
      response.once("close", () => waiting.abort());
      const entry = await within(ENTRY_MS, enter(request, waiting.signal));
      if (!entry) throw new HttpRefusal(503, "The server is too busy. Try again in a moment.");
      response.json(entry);
    })
    .post("/api/claim", jsonBody, async (request, response) => {
      const { token, name, password } = checked(Claim, request.body);
      await limits.spend(request, "login", PASSWORD_POINTS);
      const outcome = await claimCharacter(
        database,
        await requireOwner(context, token),
        name,
        password,
      );
      if (outcome === "nameTaken") throw new HttpRefusal(409, "That name is taken.");
      if (outcome === "alreadyClaimed")
        throw new HttpRefusal(409, "This character has a password already.");
      response.json({ name });
    })
    .post("/api/logout", jsonBody, async (request, response) => {
      const { token, everywhere } = checked(Logout, request.body);
      await limits.spend(request, "login");
      const characterId = await requireOwner(context, token);
      await (everywhere ? revokeAllTokens(database, characterId) : revokeToken(database, token));
      if (everywhere) await gate.evict(characterId, "replaced");
      response.json({});
    });
}

async function identify(request: Request, context: Context): Promise<Identity> {
  const { services, limits, settings } = context;
  const { token, name, password, login } = checked(Credentials, request.body);
  await limits.spend(request, "login", password === undefined ? 1 : PASSWORD_POINTS);
  if (token !== undefined) return { characterId: await requireOwner(context, token), token };
  if (login !== undefined) return logInByPlugin(login, context);
  if (name === undefined)
    throw new HttpRefusal(400, "Send a name for a new character, or a token to resume one.");
  if (password !== undefined) {
    const identity = await logIn(services.database, name, password);
    if (!identity) throw new HttpRefusal(401, "That name and password do not match.");
    return identity;
  }
  if (!settings.guests) throw new HttpRefusal(403, "This server takes no guests.");
  await limits.spend(request, "guest");
  return createGuest(services.database, newCharacter(name, services.world.rules));
}

async function requireOwner({ services }: Context, token: string): Promise<string> {
  const characterId = await ownerOfToken(services.database, token);
  if (characterId === undefined) throw new HttpRefusal(401, "That token is not known here.");
  return characterId;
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
    .pipe(Name),
});

/** The first plugin that vouches for it decides whose login it is. */
async function logInByPlugin(login: unknown, { services }: Context): Promise<Identity> {
  for (const plugin of services.plugins) {
    const account = await Promise.resolve()
      .then(async () => Account.nullish().parse(await plugin.login?.(login)))
      .catch((error: unknown) => {
        services.log.error(
          { plugin: plugin.name, hook: "login", err: error },
          "a plugin's hook failed",
        );
        throw new HttpRefusal(503, "That login cannot be checked just now.");
      });
    if (account)
      return logInByKey(
        services.database,
        `${plugin.name}:${account.id}`,
        newCharacter(account.name, services.world.rules),
      );
  }
  throw new HttpRefusal(401, "That login is not known here.");
}
