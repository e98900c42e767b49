import express, { type Request, type Router } from "express";
import { z } from "zod";
import { ours } from "../../shared/protocol/words.ts";
import { whyUnfit } from "../content/names.ts";
import { erase } from "../rooms/erase.ts";
import { postName } from "../rooms/post.ts";
import {
  accountOf,
  changePassword,
  checkPassword,
  claimCharacter,
  resetPassword,
} from "../store/accounts.ts";
import { dossierOf } from "../store/dossier.ts";
import { ownerOfToken, revokeAllTokens, revokeToken } from "../store/tokens.ts";
import { checked, jsonBody, Name, Password, Token } from "./bodies.ts";
import type { Context } from "./context.ts";
import { PASSWORD_POINTS } from "./limits.ts";
import { HttpRefusal } from "./refusal.ts";

const NewPassword = Password.min(8, ours("A password has at least 8 characters."));
const Holder = z.object({ token: Token });

const Claim = Holder.extend({ name: Name, password: NewPassword });
const Change = Holder.extend({ password: Password, newPassword: NewPassword });
const Reset = z.object({ code: z.string("A code is text.").max(200), password: NewPassword });
const Logout = Holder.extend({ everywhere: z.boolean().default(false) });
const Erasure = Holder.extend({ password: Password.optional() });

/** Not 401, which tells a client that its token is no good. */
const wrongPassword = (): HttpRefusal =>
  new HttpRefusal(403, "That is not this character's password.");

/** What a player can do with their own account. A ban takes none of it away. */
export function accountRoutes(context: Context): Router {
  const { services, gate, limits } = context;
  const { database, log } = services;

  async function ownerAsking(
    request: Request,
    token: string,
    points = PASSWORD_POINTS,
  ): Promise<string> {
    await limits.spend(request, "login", points);
    return requireOwner(context, token);
  }

  /** What has been stored stands, whoever could not be told of it. */
  const carryOn = (error: unknown): void =>
    log.warn({ err: error }, "a room could not be told of a change");

  return express
    .Router()
    .post("/api/account", jsonBody, async (request, response) => {
      const { token } = checked(Holder, request.body);
      response.json(await accountOf(database, await ownerAsking(request, token, 1)));
    })
    .post("/api/claim", jsonBody, async (request, response) => {
      const { token, name, password } = checked(Claim, request.body);
      const id = await ownerAsking(request, token);
      const isRenamed = (await accountOf(database, id)).name !== name;
      if (isRenamed) refuseUnfit(name);
      const outcome = await claimCharacter(database, id, name, password);
      if (outcome === "nameTaken") throw new HttpRefusal(409, "That name is taken.");
      if (outcome === "alreadyClaimed")
        throw new HttpRefusal(409, "This character has a password already.");
      if (isRenamed) void postName(services, id).catch(carryOn);
      response.json({ name });
    })
    .post("/api/password", jsonBody, async (request, response) => {
      const { token, password, newPassword } = checked(Change, request.body);
      const characterId = await ownerAsking(request, token);
      const outcome = await changePassword(database, { characterId, token }, password, newPassword);
      if (outcome === "wrong") throw wrongPassword();
      if (outcome === "unclaimed")
        throw new HttpRefusal(409, "This character has no password yet. Claim it first.");
      response.json({});
    })
    .post("/api/reset", jsonBody, async (request, response) => {
      const { code, password } = checked(Reset, request.body);
      await limits.spend(request, "login", PASSWORD_POINTS);
      const reset = await resetPassword(database, code, password);
      if (!reset) throw new HttpRefusal(401, "That code is wrong, used up or too old.");
      await gate.evict(reset.characterId, "replaced").catch(carryOn);
      response.json({ name: reset.name, token: reset.token });
    })
    .post("/api/logout", jsonBody, async (request, response) => {
      const { token, everywhere } = checked(Logout, request.body);
      const characterId = await ownerAsking(request, token, 1);
      await (everywhere ? revokeAllTokens(database, characterId) : revokeToken(database, token));
      if (everywhere) await gate.evict(characterId, "replaced");
      response.json({});
    })
    .post("/api/export", jsonBody, async (request, response) => {
      const { token } = checked(Holder, request.body);
      const dossier = await dossierOf(database, await ownerAsking(request, token));
      response.set("Cache-Control", "no-store").json(dossier);
    })
    .post("/api/erase", jsonBody, async (request, response) => {
      const { token, password = "" } = checked(Erasure, request.body);
      const characterId = await ownerAsking(request, token);
      if ((await checkPassword(database, characterId, password)) === "wrong") throw wrongPassword();
      await erase(services, characterId);
      response.json({});
    });
}

export async function requireOwner({ services }: Context, token: string): Promise<string> {
  const characterId = await ownerOfToken(services.database, token);
  if (characterId === undefined) throw new HttpRefusal(401, "That token is not known here.");
  return characterId;
}

export function refuseUnfit(name: string): void {
  const reason = whyUnfit(name);
  if (reason) throw new HttpRefusal(400, reason);
}
