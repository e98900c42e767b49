import { expect, test } from "vitest";
import { durationOf, picturesOf, type Outfit } from "../../shared/client/posing.ts";
import { dress } from "../formats/looks/dress.ts";
import { aseprite, rpgMakerSheet, still } from "../support/sheets.ts";

async function wardrobe() {
  const art = await dress(
    `looks:
  knight: k.json
  walker: w.json
  swish: s.json
  marine: { image: m.png, layout: rpgmaker }
  hat: hat.png
  cape: cape.png
  hatted: [knight, hat, swish]
  shaggy: [{ like: cape, slot: head }, knight, { like: cape, slot: head }]`,
    {
      ...aseprite("k", { idle: 2, walk: 2, attack: 2, die: 2 }),
      ...aseprite("w", { run: 2 }),
      ...aseprite("s", { slash: 1 }),
      "m.png": rpgMakerSheet("m"),
      "hat.png": still("hat"),
      "cape.png": still("cape"),
    },
  );
  const outfit = (name: string, worn: Record<string, string> = {}): Outfit => ({
    look: art.look(name),
    worn: Object.entries(worn).map(([slot, gear]) => [slot, art.look(gear)]),
  });
  return { ...art, outfit };
}

test("standing and walking go round, and the rest stay at their last frame", async () => {
  const { shown } = await wardrobe();

  const poses = ["stand", "walk", "attack", "die"] as const;
  expect(poses.map((pose) => shown("knight", pose, "right", 200))).toEqual([
    "idle 0",
    "walk 0",
    "attack 1",
    "die 1",
  ]);
});

test("a missing pose falls back to what is there", async () => {
  const { shown, outfit } = await wardrobe();

  expect([shown("knight", "cast"), shown("knight", "hurt")]).toEqual(["attack 0", "idle 0"]);
  expect([durationOf(outfit("knight"), "cast"), durationOf(outfit("knight"), "hurt")]).toEqual([
    200, 0,
  ]);
  expect(shown("swish", "walk")).toBe("slash 0");
});

test.each(["stand", "attack", "die"] as const)(
  "what can only walk holds still to %s",
  async (pose) => {
    const { shown, outfit } = await wardrobe();

    expect(shown("walker", pose, "right", 150)).toBe("run 0");
    expect(durationOf(outfit("walker"), pose)).toBe(0);
  },
);

test("a diagonal shows the side, and of two facings only leftward is left", async () => {
  const { shown, outfit } = await wardrobe();
  const isMirroredAt = (angle: number) =>
    picturesOf(outfit("hat"), { pose: "stand", angle, ms: 0 })[0]?.isMirrored ?? false;

  expect([shown("marine", "stand", "downLeft"), shown("marine", "stand", "upRight")]).toEqual([
    "m left 1",
    "m right 1",
  ]);
  expect([0, 0.5, -0.5, 1.5, 0.75, 1, -1].map((turn) => isMirroredAt(turn * Math.PI))).toEqual([
    false,
    false,
    false,
    false,
    true,
    true,
    true,
  ]);
});

test("a layer that only stands stays on until its wearer falls, and one that only strikes is seen only then", async () => {
  const { shown } = await wardrobe();

  const poses = ["stand", "walk", "attack", "die"] as const;
  expect(poses.map((pose) => shown("hatted", pose))).toEqual([
    "idle 0, hat",
    "walk 0, hat",
    "attack 0, hat, slash 0",
    "die 0",
  ]);
});

test("gear takes the place of its slot's layers, once, or else lies on top", async () => {
  const { shown, outfit } = await wardrobe();

  expect(shown(outfit("shaggy", { head: "hat" }))).toBe("hat, idle 0");
  expect(shown(outfit("knight", { back: "cape", head: "hat" }))).toBe("idle 0, cape, hat");
});

test("a look's order puts slots behind or in front by its facing", async () => {
  const { shown, outfit } = await wardrobe();
  const { look, worn } = outfit("knight", { head: "hat", back: "cape" });
  const ordered = {
    worn,
    look: {
      ...look,
      order: [
        ["back", ""],
        ["", "back"],
      ],
    },
  };

  expect(shown(ordered)).toBe("cape, idle 0, hat");
  expect(shown(ordered, "stand", "left").replaceAll(" mirrored", "")).toBe("idle 0, cape, hat");
});
