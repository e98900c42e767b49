import { createHash, timingSafeEqual } from "node:crypto";
import express, { type RequestHandler, type Router } from "express";
import { z } from "zod";
import { itemIdOf } from "../../content/items.ts";
import { currentName, formerNames } from "../../content/renames.ts";
import { callEveryRoom } from "../../rooms/calls.ts";
import { addressBans, setAddressBan } from "../../store/bans.ts";
import { findCharacters, searchCharacters } from "../../store/characters.ts";
import { countAbsentGuests, pruneGuests } from "../../store/erasure.ts";
import { historyOf } from "../../store/ledger.ts";
import { shipped } from "../../world/installation.ts";
import { banNetwork, networkOf } from "../bans.ts";
import { checked, jsonBody } from "../bodies.ts";
import type { Context } from "../context.ts";
import { PASSWORD_POINTS } from "../limits.ts";
import { HttpRefusal } from "../refusal.ts";
import { ACTS, banFor, Term } from "./acts.ts";
import { bannedCharacters } from "./banned.ts";

const word = z.string().max(200);
const Announcement = z.object({ text: z.string().trim().min(1).max(500) });

const AddressBan = Term.extend({ address: word });
const Pruning = z.object({ days: z.int().min(1).max(36_500), dryRun: z.boolean().default(false) });

/** With no token set, none of this exists. */
export function adminRoutes(context: Context): Router {
  const { adminToken } = context.settings;
  if (adminToken === undefined) return express.Router();
  return express
    .Router()
    .use("/admin", express.static(shipped("dist", "admin")))
    .use("/api/admin", requireToken(adminToken, context), apiRoutes(context));
}

function requireToken(token: string, { limits }: Context): RequestHandler {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return async (request, _, next) => {
    const isRight = timingSafeEqual(
      digest(request.get("Authorization") ?? ""),
      digest(`Bearer ${token}`),
    );
    // Asked of a right token too, or a guesser who is over the limit could still tell it from a wrong one.
    await limits.spend(request, "login", isRight ? 0 : PASSWORD_POINTS);
    if (!isRight) throw new HttpRefusal(401, "That is not the admin token.");
    next();
  };
}

function apiRoutes(context: Context): Router {
  const { database, log } = context.services;
  return express
    .Router()
    .get("/zones", async (_, response) => {
      response.json({
        all: [...context.services.world.zones.keys()],
        running: await callEveryRoom(context.services, "report"),
      });
    })
    .get("/characters", async (request, response) => {
      response.json(
        await searchCharacters(database, checked(word.default(""), request.query.name)),
      );
    })
    .get("/ledger", async (request, response) => {
      const { item, character } = checked(
        z.object({ item: word.optional(), character: word.optional() }),
        request.query,
      );
      const { rules } = context.services.world;
      const id = currentName(rules, "items", itemIdOf(item ?? ""));
      const formerly = formerNames(rules, "items", id);
      response.json(await historyOf(database, { item: id, formerly, characterId: character }));
    })
    .post("/announce", jsonBody, async (request, response) => {
      const { text } = checked(Announcement, request.body);
      const heard = await callEveryRoom(context.services, "announce", text);
      log.info({ text }, "an admin made an announcement");
      response.json({ rooms: heard.length });
    })
    .get("/bans", async (_, response) => {
      response.json(await addressBans(database));
    })
    .get("/banned", async (_, response) => {
      response.json(await bannedCharacters(database));
    })
    .post("/ban", jsonBody, async (request, response) => {
      const { address, ...term } = checked(AddressBan, request.body);
      const network = networkOf(address);
      const kicked = await banNetwork(context, network, banFor(term));
      log.info({ address: network, ...term }, "an admin banned an address");
      response.json({ address: network, kicked });
    })
    .post("/unban", jsonBody, async (request, response) => {
      const network = networkOf(checked(AddressBan, request.body).address);
      if (!(await setAddressBan(database, network, undefined)))
        throw new HttpRefusal(404, `There is no ban on ${network}.`);
      log.info({ address: network }, "an admin lifted a ban on an address");
      response.json({});
    })
    .post("/prune", jsonBody, async (request, response) => {
      const { days, dryRun } = checked(Pruning, request.body);
      const since = Date.now() - days * 86_400_000;
      const guests = await (dryRun ? countAbsentGuests : pruneGuests)(database, since);
      if (!dryRun) log.info({ days, guests }, "an admin pruned guests");
      response.json({ guests });
    })
    .post("/characters/:id/:act", jsonBody, async (request, response) => {
      const { id, act } = checked(
        z.object({ id: word, act: z.enum([...ACTS.keys()]) }),
        request.params,
      );
      const [character] = await findCharacters(database, { id });
      if (!character) throw new HttpRefusal(404, "There is no such character.");
      const answer = await ACTS.get(act)?.(context, character, request.body);
      log.info({ act, character: character.name }, "an admin acted on a character");
      response.set("Cache-Control", "no-store").json(answer ?? {});
    });
}
