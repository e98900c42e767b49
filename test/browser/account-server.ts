import type { Page } from "playwright-core";
import { expect } from "vitest";
import { zonekeepJson } from "../support/cli.ts";
import { post } from "../support/playing.ts";
import { serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

export const ADMIN_TOKEN = "a-long-enough-admin-token";
export const [OLD, NEW] = ["open sesame", "correct horse"];

/** A server where everyone starts with 10 coins, and ways to see what it has stored. */
export async function serveAccounts() {
  const world = worldOf(TWO_ZONES, { player: { items: { item: "coins", count: 10 } } });
  const { url, data } = await serve(world, {
    flags: ["--admin-token", ADMIN_TOKEN, "--trust-proxy", "loopback"],
  });
  const headers = { Authorization: `Bearer ${ADMIN_TOKEN}` };
  const get = async (route: string) =>
    (await fetch(`${url}/api/admin/${route}`, { headers })).json();
  const stored = async (name: string) =>
    (await get(`characters?${new URLSearchParams({ name })}`))[0];
  return {
    url,
    data,
    get,
    stored,
    names: async () => (await get("characters")).map(({ name }: { name: string }) => name),
    api: (route: string, body: unknown, address = "127.0.0.1") =>
      post(`${url}/api/${route}`, body, { "X-Forwarded-For": address }),
    act: async (name: string, act: string, body: unknown = {}) =>
      (await post(`${url}/api/admin/characters/${(await stored(name)).id}/${act}`, body, headers))
        .body,
    audit: async () => (await zonekeepJson("audit", "--data", data)).json,
  };
}

/** Waits for the server's words on the page, and takes the browser's own log of them off the errors. */
export async function expectRefusal(
  { page, errors }: { page: Page; errors: string[] },
  status: number,
  words: string | RegExp,
) {
  await page.getByRole("alert").getByText(words).waitFor();
  await expect.poll(() => errors).toEqual([expect.stringContaining(`status of ${status}`)]);
  errors.length = 0;
}
