import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { arrival, button, CHROMIUM, join, PHONE, photograph } from "../support/browser.ts";
import { centreOf, metric } from "../support/playing.ts";
import { serve } from "../support/server.ts";
import {
  freePort,
  needPostgres,
  needRedis,
  startPostgres,
  startRedis,
} from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

async function startCluster() {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  onTestFinished(async () => {
    await Promise.all([postgres.remove(), redis.stop()]);
  });
  const world = worldOf(TWO_ZONES, { plugins: ["zonekeep/leaderboard", "zonekeep/guilds"] });
  const shared = { DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url };
  async function start() {
    const port = await freePort();
    return serve(world, { port, env: { ...shared, PUBLIC_ADDRESS: `127.0.0.1:${port}` } });
  }
  return Promise.all([start(), start()]);
}

const labelOf = (page: Page) =>
  page.evaluate(() => zonekeep.modules.labelOf(zonekeep.client.zone!.me!));

test.skipIf(!CHROMIUM || !needPostgres() || !needRedis())(
  "two browsers on different processes found a guild, chat in it and see each other on the leaderboard",
  { timeout: 300_000 },
  async () => {
    const servers = await startCluster();
    const { page: ada } = await join(servers[0].url, "Ada");
    const { page: bob } = await join(servers[1].url, "Bob", { ...PHONE, locale: "de" });
    await bob.evaluate((gate) => zonekeep.client.send({ type: "walk", ...gate }), centreOf(2, 0));
    await arrival(bob, "lane");
    for (const { url } of servers) expect(await metric(url, "zonekeep_rooms")).toBe(1);

    await ada.keyboard.press("g");
    await ada.getByLabel("Guild name").fill("Night Owls");
    await ada.getByLabel("Tag").fill("owl");
    await button(ada, "Found the guild").click();
    await ada.getByLabel("Player to invite").fill("Bob");
    await button(ada, "Invite").click();
    await bob.getByRole("log").getByText("Ada lädt dich zu Night Owls ein.").waitFor();
    await button(bob, "Gilde").tap();
    await photograph(bob, "guild-invitation");
    await button(bob, "Beitreten").tap();
    await ada.getByText("2 of 2 online").waitFor();
    await expect.poll(() => Promise.all([ada, bob].map(labelOf))).toEqual(["[OWL]", "[OWL]"]);
    await button(ada, "Manage").click();
    await button(ada, "Promote").click();
    await bob.getByRole("group", { name: "Bob" }).getByText("Offizier").waitFor();
    await photograph(ada, "guild");

    await button(ada, "Chat").click();
    for (let turns = 0; turns < 3; turns++) await ada.getByTitle("Change channel").click();
    await ada.getByLabel("Message").fill("<b>Hoot</b>");
    await ada.keyboard.press("Enter");
    await bob.getByRole("log").getByText("[Gilde] Ada: <b>Hoot</b>").waitFor();
    await button(bob, "Schließen").tap();
    await button(bob, "Chat").tap();
    await bob.keyboard.type("/g Huhu\n");
    await ada.getByRole("log").getByText("[Guild] Bob: Huhu").waitFor();
    await photograph(bob, "guild-chat");

    await button(ada, "Leaderboard").click();
    await button(bob, "Bestenliste").tap();
    await ada.getByRole("cell", { name: "Bob" }).waitFor();
    await bob.getByRole("cell", { name: "Ada" }).waitFor();
    await photograph(bob, "leaderboard");
  },
);
