import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../../server/world/load.ts";
import { zonekeep } from "../../support/cli.ts";
import { scratch } from "../../support/scratch.ts";
import { beep, still, tileset } from "../../support/sheets.ts";
import { YARD } from "./dress.ts";

test("a zone keeps its art as it is converted, and converted again", async () => {
  const folder = scratch({
    "grid/yard.yaml": `${YARD}looks: { imp: [a.png, props.tsx#12] }
sounds: { loot: [a.wav] }
items: { Red Hat: { slot: head, look: imp, icon: a.png, sound: a.wav } }
effects: { Glow: { look: imp, icon: a.png } }`,
    "grid/a.png": still("a"),
    "grid/a.wav": beep(),
    ...tileset("grid/props"),
  });
  const maps = ["grid/yard.yaml", "first/yard.tmx", "deep/second/yard.tmj"].map((map) =>
    path.join(folder, map),
  );
  async function artOf(map: string) {
    const { presentation, rules } = (await loadWorld(map)).world!;
    const trappings = [rules.items.get("red hat")!, rules.lore.effects.get("glow")!];
    return [
      presentation.looks.get("imp"),
      presentation.sounds,
      trappings.map(({ look, icon, sounds }) => ({ look, icon, sounds })),
    ];
  }

  for (const step of [1, 2]) {
    const { code, out, err } = await zonekeep("convert", maps[step - 1]!, maps[step]!);
    expect([code, /warning/.exec(out + err)?.input]).toEqual([0, undefined]);
    expect(await artOf(maps[step]!)).toEqual(await artOf(maps[0]!));
  }
});
