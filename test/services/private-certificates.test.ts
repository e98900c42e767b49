import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { needOpenssl, privateCertificate } from "../support/certificates.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { countOf } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import {
  adaAt,
  lacksServices,
  ownPostgres,
  ownRedis,
  serveInCluster,
  twoWithAda,
} from "./stand.ts";

async function privateServices(names = "DNS:localhost,IP:127.0.0.1") {
  const certificate = privateCertificate(names);
  const [postgres, redis] = [await ownPostgres(certificate), await ownRedis(certificate)];
  const env = { DATABASE_URL: `${postgres.url}?sslmode=require`, REDIS_URL: redis.url };
  return { env, caFile: certificate.caFile, plainDatabaseUrl: postgres.url };
}

describe.skipIf(lacksServices() || !needOpenssl())("with a private certificate", () => {
  test("a server that does not trust it will not start, and names the way out", async () => {
    const { env, plainDatabaseUrl } = await privateServices();
    const world = worldOf(TWO_ZONES);
    const onlyRedis = { ...env, DATABASE_URL: plainDatabaseUrl };

    for (const flags of [[], ["--ca-file", privateCertificate().caFile]]) {
      await expect(serveInCluster(world, { env, flags })).rejects.toThrow(
        /PostgreSQL.*certificate.*--ca-file/,
      );
      await expect(serveInCluster(world, { env: onlyRedis, flags })).rejects.toThrow(
        /Redis.*certificate.*--ca-file/,
      );
    }
  });

  test("one CA file serves PostgreSQL and Redis, for a certificate that names only an address too", async () => {
    const { env, caFile } = await privateServices("IP:127.0.0.1");

    const { other, ada } = await twoWithAda(worldOf(TWO_ZONES), {
      env: { ...env, ZONEKEEP_CA_FILE: caFile },
    });

    expect((await play(other.url, { name: "Bob" })).room!.roomId).toBe(ada.room!.roomId);
  });

  test("move, audit and serve take it as a flag", async () => {
    const { env, caFile } = await privateServices();
    const world = worldOf(TWO_ZONES);
    const small = await serve(world);
    const { token } = await adaAt(small.url);
    await small.stop();
    const [database, flags] = [
      ["--database-url", env.DATABASE_URL],
      ["--ca-file", caFile],
    ];

    expect((await zonekeep("audit", ...database)).err).toContain("--ca-file");
    expect(await zonekeepJson("move", "--data", small.data, ...database, ...flags)).toMatchObject({
      code: 0,
      json: { rows: { characters: 1 } },
    });
    expect(await zonekeepJson("audit", ...database, ...flags)).toMatchObject({
      code: 0,
      json: { characters: 1 },
    });
    const { url } = await serveInCluster(world, { env, flags });
    expect(countOf(await play(url, { token: token! }), "Moonbell")).toBe(1);
  });
});

test("a page of the manual covers private certificates, for both services", () => {
  const docs = path.join(PROJECT, "docs");
  const pages = readdirSync(docs, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".md"),
  );

  const covering = pages.filter((name) => {
    const page = readFileSync(path.join(docs, name), "utf8");
    return [/--ca-file|ZONEKEEP_CA_FILE/, /sslmode/, /rediss:/].every((word) => word.test(page));
  });

  expect(covering).not.toEqual([]);
});
