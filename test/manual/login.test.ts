import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { samplesIn } from "../support/docs.ts";
import { play, serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

test("the manual's login hook lets in whom the author's website vouches for", async () => {
  const site = createServer((request, response) => {
    void text(request).then((ticket) =>
      response.writeHead(ticket === "golden" ? 200 : 401).end('{"id": "7", "name": "Ada"}'),
    );
  });
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void site.close());
  const plugin = { "extras.mjs": samplesIn("docs/reference/plugins.md")["extras.mjs"]! };
  const env = { ACCOUNTS_URL: `http://127.0.0.1:${(site.address() as AddressInfo).port}` };
  const { url } = await serve(worldOf(TWO_ZONES, { plugins: "extras.mjs" }, plugin), { env });

  expect((await play(url, { login: { ticket: "golden" } })).sheet!.name).toBe("Ada");
  await expect(play(url, { login: { ticket: "torn" } })).rejects.toThrow("not known here");
});
