import express, { type Request, type Router } from "express";
import { surroundingsOf } from "../rooms/deeds.ts";
import { ownerOfToken } from "../store/tokens.ts";
import { runOutside } from "../world/outside.ts";
import { jsonBody } from "./bodies.ts";
import type { Context } from "./context.ts";
import { HttpRefusal } from "./refusal.ts";

const MAX_UNDER_WAY = 200;
const MAX_ANSWER_LENGTH = 1024 * 1024;

/** Each plugin's own routes, under /plugins/NAME. */
export function pluginRoutes(context: Context): Router {
  const { services, limits } = context;
  const underWay = new Map<string, number>();
  const count = (plugin: string, change: number): unknown =>
    underWay.set(plugin, (underWay.get(plugin) ?? 0) + change);

  return express
    .Router()
    .all(
      "/plugins/:plugin{/*path}",
      jsonBody,
      async (request: Request<{ plugin: string; path?: string[] }>, response) => {
        const { plugin, path = [] } = request.params;
        const hook = `${request.method} /${path.join("/")}`;
        const { routes = {} } = services.plugins.findLast(({ name }) => name === plugin) ?? {};
        const route = Object.hasOwn(routes, hook) ? routes[hook] : undefined;
        if (!route) throw new HttpRefusal(404, "There is nothing here.");
        await limits.spend(request, "plugin");
        const [, token] = /^Bearer (\S{1,200})$/.exec(request.headers.authorization ?? "") ?? [];
        const visitor = {
          query: Object.fromEntries(new URL(request.url, "http://localhost").searchParams),
          body: request.body as unknown,
          headers: request.headers,
          characterId:
            token === undefined ? undefined : await ownerOfToken(services.database, token),
        };
        if ((underWay.get(plugin) ?? 0) >= MAX_UNDER_WAY) {
          const error = new RangeError(
            `a plugin may have at most ${MAX_UNDER_WAY} requests under way`,
          );
          services.faults.log({ plugin, hook: "routes", error });
          throw new HttpRefusal(503, "The server is too busy. Try again in a moment.");
        }
        count(plugin, 1);
        try {
          const json = JSON.stringify(
            (await runOutside(plugin, surroundingsOf(services, plugin), (outside) =>
              route(outside, visitor),
            )) ?? null,
          );
          if (json.length > MAX_ANSWER_LENGTH)
            throw new RangeError(
              `a route may answer with at most ${MAX_ANSWER_LENGTH} characters of JSON`,
            );
          response.type("json").send(json);
        } catch (error) {
          const { status, message } = Object(error) as { status?: unknown; message?: unknown };
          if (
            typeof status === "number" &&
            Number.isInteger(status) &&
            status >= 400 &&
            status < 500
          )
            throw new HttpRefusal(status, String(message));
          services.faults.log({ plugin, hook: `routes.${hook}`, error });
          throw new HttpRefusal(503, "The server cannot do that just now. Try again in a moment.");
        } finally {
          count(plugin, -1);
        }
      },
    );
}
