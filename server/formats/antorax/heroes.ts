import path from "node:path";
import { z } from "zod";
import type { Look, LookFrame } from "../../../shared/protocol/looks.ts";
import type { Art } from "../../content/art.ts";
import { idOf } from "../../content/lore.ts";
import { Problems, type Source } from "../../content/problems.ts";
import { findFile } from "../files/paths.ts";
import { readScript } from "../files/script.ts";
import { notingReads } from "../files/text.ts";
import type { Drawn } from "../looks/facings.ts";
import { frameAt, lookFrom } from "../looks/sheet.ts";
import { layered } from "../looks/variants.ts";
import { pictureAt, type Game } from "./game.ts";

/** A sheet of a figure has a row for each facing, and a column for each step if it moves. */
const FIGURE = { width: 52, height: 127, feet: { x: 26, y: 116 }, stepMs: 150, tilePixels: 60 };
const ROWS = ["down", "right", "up", "left"];

const CLASSES = ["knight", "mage", "archer"] as const;
const MOST_RACES = 8;

const choices = z.array(
  z.object({
    src: z.string().max(200),
    race: z.string().max(100).default(""),
    base: z.unknown().optional(),
  }),
);
const Skins = z.object({
  skinTone: choices,
  hair: choices,
  hairColours: z.array(z.object({ name: z.string().max(200) })),
  knightClothing: choices,
  mageClothing: choices,
  archerClothing: choices,
});

/** The game lets a player put a figure together. Here each race of each class is one, ready dressed. */
export function heroesOf(game: Game): Art | undefined {
  const file = findFile(game.folder, "skindata.js");
  if (!file) return undefined;
  const quiet = new Problems();
  const script = notingReads(undefined, () => quiet.attempt(() => readScript(file, quiet)));
  const skins = Skins.safeParse(script?.variables.get("Skins")?.value).data;
  if (!skins) return undefined;
  const nth = <Each>(all: readonly Each[], index: number): Each | undefined =>
    all[index % all.length];
  const tones = skins.skinTone.filter(({ base }) => base);
  const races = [...new Set(tones.map(({ race }) => race))].slice(0, MOST_RACES);

  const looks = new Map<string, Look>();
  for (const [row, race] of races.entries()) {
    for (const [column, calling] of CLASSES.entries()) {
      const tone =
        nth(
          tones.filter((each) => each.race === race),
          column,
        )?.src ?? "";
      const parts = [
        `skinTone/${tone}`,
        `facialExpression/${tone.startsWith("orc") ? "baseOrc" : "base"}`,
        `clothing/${calling}/${nth(skins[`${calling}Clothing`], row)?.src}`,
        `hair/${nth(skins.hair, row + column)?.src}${nth(skins.hairColours, looks.size)?.name}`,
        `ears/${tone}`,
      ].map((part) => layerOf(part, game, { file, line: 1 }));
      if (!parts[0]) continue;
      const look = layered(parts.filter((part) => part !== undefined));
      looks.set(idOf(`${race} ${calling}`), { ...look, tilePixels: FIGURE.tilePixels });
    }
  }
  return { looks, sounds: {}, playerLooks: [...looks.keys()] };
}

function layerOf(part: string, game: Game, source: Source): Look | undefined {
  const picture = pictureAt(game, path.posix.join("assets/playerCustom", `${part}.png`), source);
  if (!picture) return undefined;
  const { width, height, feet, stepMs } = FIGURE;
  const frameOf = (column: number, row: number): LookFrame =>
    frameAt(
      { x: column * width, y: row * height },
      // Some sheets are a pixel short.
      { width, height: Math.max(1, Math.min(height, picture.height - row * height)) },
      feet,
      stepMs,
    );
  const drawn = (length: number): Drawn =>
    Object.fromEntries(
      ROWS.map((facing, row) => [facing, Array.from({ length }, (_, step) => frameOf(step, row))]),
    );
  const steps = Math.max(1, Math.floor(picture.width / width));
  return game.gallery.attempt(source, () =>
    lookFrom([picture], { stand: drawn(1), walk: drawn(steps) }),
  );
}
