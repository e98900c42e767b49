import express, { type Router } from "express";
import { within } from "../rooms/within.ts";
import { isReachable } from "../store/store.ts";
import type { Context } from "./context.ts";

const PROBE_MS = 2000;

export function statusRoutes({ services, gate }: Context): Router {
  const { registry } = services.metrics;
  return express
    .Router()
    .get("/healthz", (_, response) => {
      response.json({ status: "ok", world: services.world.rules.name });
    })
    .get("/readyz", async (_, response) => {
      const checks = {
        database: (await within(PROBE_MS, isReachable(services.database))) ?? false,
        cluster: services.cluster.isConnected(),
        accepting: !gate.isDraining,
      };
      response.status(Object.values(checks).every(Boolean) ? 200 : 503).json(checks);
    })
    .get("/metrics", async (_, response) => {
      response.type(registry.contentType).send(await registry.metrics());
    });
}
