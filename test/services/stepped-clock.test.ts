import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { STEPPABLE, stepClock } from "../support/clock.ts";
import { gather, metric, told } from "../support/playing.ts";
import { play, serve, type TestClient, type TestServer } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { adaAt, lacksServices, ownCluster, twoWithAda } from "./stand.ts";

const STEP_SECONDS = 20;
const TICK_RATE = 20;

const world = () => worldOf(TWO_ZONES, { tickRate: TICK_RATE });

/** Steps one server's clock. The zone that `host` runs must neither stand still nor race, and stay the only copy. */
async function expectUnnoticed(
  stepped: TestServer,
  sign: number,
  ada: TestClient,
  host: TestServer,
  ...others: TestServer[]
) {
  const ticks = () => metric(host.url, "zonekeep_tick_seconds_count");
  const [since, { roomId }] = [performance.now(), ada.room!];
  const ticksBefore = await ticks();

  await stepClock(stepped.process, { wallMs: sign * STEP_SECONDS * 1000 });
  const newcomers = await Promise.all(
    [host, ...others].map(({ url }) => play(url, { name: "Bob" })),
  );
  // Long enough for every lease to come up for renewal.
  await setTimeout(2000);

  const players = [ada, ...newcomers];
  expect(players.flatMap((each) => told(each, "dismissed"))).toEqual([]);
  expect(players.map(({ room }) => room?.roomId)).toEqual(players.map(() => roomId));
  await gather(ada, "Moonbell");
  const secondsPlayed = ((await ticks()) - ticksBefore) / TICK_RATE;
  const secondsLost = (performance.now() - since) / 1000 - secondsPlayed;
  expect(Math.abs(secondsLost)).toBeLessThan(STEP_SECONDS / 2);
}

describe.for([
  ["back", -1],
  ["forward", 1],
] as const)("play notices no step of the wall clock %s", ([, sign]) => {
  test("on SQLite", async () => {
    const server = await serve(world(), { env: STEPPABLE });

    await expectUnnoticed(server, sign, await adaAt(server.url), server);
  });

  test.skipIf(lacksServices())("in either process of a cluster", async () => {
    const env = { ...(await ownCluster()), ...STEPPABLE };
    const { host, other, ada } = await twoWithAda(world(), { env });

    for (const stepped of [other, host]) await expectUnnoticed(stepped, sign, ada, host, other);
  });
});
