import { describe, expect, test } from "vitest";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import {
  expectPlayAndEntry,
  lacksServices,
  ownCluster,
  readiness,
  READY,
  relayTo,
  twoWithAda,
} from "./stand.ts";

async function relayedCluster() {
  const env = await ownCluster();
  const relay = await relayTo(env.REDIS_URL);
  return {
    relay,
    ...(await twoWithAda(worldOf(TWO_ZONES), { env: { ...env, REDIS_URL: relay.url } })),
  };
}

describe.skipIf(lacksServices())("when Redis is silent", () => {
  test("on its open connections for good, entry by way of each process comes back", async () => {
    const { relay, host, other, ada } = await relayedCluster();

    relay.harmAll("silence");

    await expectPlayAndEntry(ada, host, other);
    await expect
      .poll(() => Promise.all([readiness(host.url), readiness(other.url)]))
      .toEqual([READY, READY]);
  });

  test("on new ones too, a process that cannot reach the zone is not ready until it can", async () => {
    const { relay, other, ada } = await relayedCluster();
    expect(await readiness(other.url)).toEqual(READY);

    relay.blackOut();
    await expect
      .poll(() => readiness(other.url), { interval: 250 })
      .toEqual({ ...READY, status: 503, cluster: false });
    relay.deliver();

    await expect.poll(() => readiness(other.url), { interval: 250 }).toEqual(READY);
    await expectPlayAndEntry(ada, other);
  });
});
