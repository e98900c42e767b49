import express, { type Router } from "express";
import { processOf } from "../rooms/calls.ts";
import type { Services } from "../rooms/services.ts";
import { within } from "../rooms/within.ts";
import { liveLeases } from "../store/leases.ts";
import { isWritable } from "../store/store.ts";
import type { Context } from "./context.ts";

const PROBE_MS = 2000;

/** Anyone may ask, so one trial answers for all who ask while it runs, and a moment after. */
const FRESH_MS = 250;

type Checks = Record<"database" | "cluster", boolean>;

export function statusRoutes({ services, gate }: Context): Router {
  const { registry } = services.metrics;
  let trial: Promise<Checks> | undefined;
  const forget = (): unknown => setTimeout(() => (trial = undefined), FRESH_MS).unref();
  return express
    .Router()
    .get("/healthz", (_, response) => {
      response.json({ status: "ok", world: services.world.rules.name });
    })
    .get("/readyz", async (_, response) => {
      trial ??= tryServices(services).finally(forget);
      const checks = { ...(await trial), accepting: !gate.isDraining };
      response.status(Object.values(checks).every(Boolean) ? 200 : 503).json(checks);
    })
    .get("/metrics", async (_, response) => {
      response.type(registry.contentType).send(await registry.metrics());
    });
}

/** What an entry needs: to write to the database, and to reach whichever process runs the player's zone. */
async function tryServices({ database, cluster }: Services): Promise<Checks> {
  const [isWritten, leases] = await Promise.all([
    within(PROBE_MS, isWritable(database)),
    within(PROBE_MS, liveLeases(database)).catch(() => undefined),
  ]);
  return {
    database: isWritten === true && leases !== undefined,
    cluster: cluster.reaches((leases ?? []).map(({ room }) => processOf(room))),
  };
}
