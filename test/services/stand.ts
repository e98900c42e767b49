import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { countOf, gather, metric, seen } from "../support/playing.ts";
import { play, serve, type ServeOptions, type TestClient } from "../support/server.ts";
import { ServiceRelay } from "../support/service-relay.ts";
import {
  freePort,
  needPostgres,
  needRedis,
  startPostgres,
  startRedis,
  type Certificate,
} from "../support/services.ts";

// Each test here breaks its services, so it has its own, which go when it ends.

export const lacksServices = () => !needPostgres() || !needRedis();

export async function ownPostgres(tls?: Certificate) {
  const postgres = await startPostgres({ tls });
  onTestFinished(() => postgres.remove());
  return { ...postgres, url: await postgres.newDatabase() };
}

export async function ownRedis(tls?: Certificate) {
  const redis = await startRedis(tls);
  onTestFinished(() => redis.stop());
  return redis;
}

export async function relayTo(url: string) {
  const relay = await ServiceRelay.before(url);
  onTestFinished(() => relay.close());
  return relay;
}

/** The environment that the processes of a new cluster share. */
export async function ownCluster() {
  return { DATABASE_URL: (await ownPostgres()).url, REDIS_URL: (await ownRedis()).url };
}

export async function serveInCluster(world: string, { env, ...options }: ServeOptions) {
  const port = await freePort();
  return serve(world, { ...options, port, env: { ...env, PUBLIC_ADDRESS: `127.0.0.1:${port}` } });
}

/** Two processes, with Ada at play in the zone that `host` runs. */
export async function twoWithAda(world: string, options: ServeOptions) {
  const [one, two] = await Promise.all([
    serveInCluster(world, options),
    serveInCluster(world, options),
  ]);
  const ada = await adaAt(one.url);
  const [host, other] = (await metric(one.url, "zonekeep_rooms")) === 1 ? [one, two] : [two, one];
  return { host, other, ada };
}

export async function adaAt(url: string) {
  const ada = await play(url, { name: "Ada" }, { reconnects: true });
  await gather(ada, "Moonbell");
  return ada;
}

export async function readiness(url: string) {
  const response = await fetch(`${url}/readyz`);
  return { status: response.status, ...(await response.json()) };
}

export const READY = { status: 200, database: true, cluster: true, accepting: true };

/** Within 30 s this player gathers something, and a new one gets in by way of each server. */
export async function expectPlayAndEntry(player: TestClient, ...servers: { url: string }[]) {
  const [before, deadline] = [countOf(player, "Moonbell"), performance.now() + 30_000];
  const isBack = { play: false, entry: servers.map(() => false) };
  for (let turn = 0; performance.now() < deadline; turn++) {
    // A gain that was on its way already proves nothing.
    isBack.play = countOf(player, "Moonbell") > before + 1;
    if (isBack.play && isBack.entry.every(Boolean)) break;
    const [node] = seen(player, "Moonbell");
    if (node) player.send({ type: "interact", target: node.id });
    for (const [index, { url }] of servers.entries()) {
      if (isBack.entry[index] || turn % 8 !== 0) continue;
      void play(url, { name: "Newcomer" }).then(
        () => (isBack.entry[index] = true),
        () => {},
      );
    }
    await setTimeout(500);
  }
  expect(isBack).toEqual({ play: true, entry: servers.map(() => true) });
}
