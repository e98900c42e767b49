import { registerHooks } from "node:module";

/*
 * Loaded with --import into a server under test, to switch one safeguard off by rewriting its source.
 * It shows that the chaos run can fail. The product has no such switch.
 */
export const SABOTAGES = {
  "commit-before-telling": [
    // Answers "stored" at once, and writes a moment later.
    {
      file: "store/committer.ts",
      from: "return !(await answered).has(lease);",
      to: "return true;",
    },
    { file: "store/committer.ts", from: "await setImmediate();", to: "await setTimeout(300);" },
  ],
  "connection-in-doubt": [
    { file: "store/postgres.ts", from: "client.release(isInDoubt);", to: "client.release();" },
    { file: "store/postgres.ts", from: "void this.#clearUp();", to: "" },
    { file: "store/postgres.ts", from: "!WRITES.has(query.kind)", to: "true" },
  ],
  "epoch-check": [
    {
      file: "store/write.ts",
      from: /const fresh = [^]*?const running =/,
      to: "const fresh = writes, disowned = new Set(); const running =",
    },
  ],
  "record-guard": [
    { file: "store/write.ts", from: "...change, owner", to: "...change, owner, expects: []" },
  ],
  "record-with-character": [
    // The variable follows a moment after its character.
    {
      file: "rooms/keeper.ts",
      from: "this.#services.committer.commit(lease, { ...change, writes, isLast })",
      to: `(setTimeout(() => this.#services.committer.commitForZone(lease.room, writes.filter(({ key }) => key === "brewed")), 300),
        this.#services.committer.commit(lease, { ...change, writes: writes.filter(({ key }) => key !== "brewed"), isLast }))`,
    },
  ],
};

const chosen = SABOTAGES[process.env.SABOTAGE as keyof typeof SABOTAGES];
if (chosen) {
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      for (const { from, to } of chosen.filter(({ file }) => url.endsWith(file))) {
        const source = Buffer.from(loaded.source as Uint8Array).toString();
        loaded.source = source.replace(from, to);
        if (loaded.source === source) throw new Error(`${url} no longer has ${from}`);
      }
      return loaded;
    },
  });
}
