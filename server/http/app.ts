import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import type { Logger } from "pino";
import { ours } from "../../shared/protocol/words.ts";
import { Unstorable } from "../store/schema.ts";
import { shipped } from "../world/installation.ts";
import { accountRoutes } from "./accounts.ts";
import { adminRoutes } from "./admin/routes.ts";
import type { Context } from "./context.ts";
import { entryRoutes } from "./entry.ts";
import { matchmakingRoutes } from "./matchmaking.ts";
import { pageRoutes } from "./page.ts";
import { pluginRoutes } from "./plugin-routes.ts";
import { HttpRefusal } from "./refusal.ts";
import { statusRoutes } from "./status.ts";
import { worldFileRoutes } from "./world-files.ts";

export function createApp(context: Context): Express {
  return express()
    .disable("x-powered-by")
    .use((_, response, next) => {
      response.set({ "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache" });
      next();
    })
    .use(["/api", "/game", "/plugins", "/zones"], allowAnyOrigin)
    .use(
      statusRoutes(context),
      entryRoutes(context),
      matchmakingRoutes(context),
      accountRoutes(context),
      worldFileRoutes(context.services),
      pluginRoutes(context),
      adminRoutes(context),
      pageRoutes(context.services),
    )
    .use(express.static(shipped("dist", "client")))
    .use(() => {
      throw new HttpRefusal(404, "There is nothing here.");
    })
    .use(answerError(context.services.log));
}

/** No cookie stands for a player, so a client hosted anywhere may call, and gains nothing it was not given. */
const allowAnyOrigin: RequestHandler = (request, response, next) => {
  response.set({
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Headers": "Authorization, Content-Type",
  });
  if (request.method === "OPTIONS") response.sendStatus(204);
  else next();
};

function answerError(log: Logger): ErrorRequestHandler {
  return (error: Error & { status?: number }, request, response, _next) => {
    if (response.headersSent) return void response.destroy();
    const { status = error instanceof Unstorable ? 400 : 503 } = error;
    const isOurs = error instanceof HttpRefusal;
    if (!isOurs && status >= 500) log.warn({ err: error, path: request.path }, "a request failed");
    // Only our own words go out: another's message may hold a path of this machine.
    const stock = ours<Partial<Record<number, string>>>({
      400: "That request is malformed.",
      404: "There is nothing here.",
      413: "That request is too large.",
    })[status];
    response.status(status).set("Cache-Control", "no-store").type("json");
    response.json({
      error: isOurs
        ? error.message
        : (stock ?? ours("The server cannot do that just now. Try again in a moment.")),
      phrase: isOurs ? error.phrase : undefined,
    });
  };
}
