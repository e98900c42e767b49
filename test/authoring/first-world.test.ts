import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { follow } from "../manual/follow.ts";
import { play, type TestClient } from "../support/server.ts";

test("the tutorial's commands and files make a live world that changes under its player", async () => {
  let ada: TestClient | undefined;
  const world = await follow("docs/first-world.md", {
    // It packs and installs a copy, since doing that here would build again under other tests.
    elsewhere: { npm: "test/package/installed.test.ts" },
    onServe: async (url) => (ada = await play(url, { name: "Ada" })),
  });

  expect(existsSync(path.join(world, ".gitignore"))).toBe(true);
  await expect
    .poll(() => [...ada!.zone!.state.entities.values()].map(({ name }) => name))
    .toContain("Sunpetal");
});
