import { studioOf } from "../art/studio.ts";
import { pictureOf, type Picture } from "../map/tileset.ts";
import type { Game } from "../mods/game.ts";
import { allOf, entriesIn, lastOf, type Entry, type Section } from "../text/syntax.ts";
import { amountOf, partsOf, wholesOf } from "../text/values.ts";

/** South-east on the grid, which is down the screen. */
const FACING_THE_VIEWER = 6;

/** A creature at rest, and the name of its look in motion. */
export interface Stance {
  picture: Picture;
  look?: string;
}

/** From the file that its `animations` names. */
export function stanceOf(
  entries: readonly Entry[],
  folder: "enemies" | "npcs",
  game: Game,
): Stance | undefined {
  const entry = lastOf(entries, "animations", "gfx");
  const reference = entry && game.locate("file", entry.value, entry, `animations/${folder}`);
  if (!entry || reference === undefined) return undefined;
  const picture = game.once(`stance ${reference}`, () =>
    game.problems.attempt(() => firstFrameIn(game.read(reference), game)),
  );
  if (picture?.image === undefined) return undefined;
  const moves = game.once(`moves ${reference}`, () =>
    game.read(reference).some((section) => lastOf(section.entries, "frames")),
  );
  if (!moves) return { picture };
  const studio = studioOf(game);
  const look = studio.enter(reference, studio.animation(reference, entry), studio.voice(entries));
  return { picture, look };
}

function firstFrameIn(sections: readonly Section[], game: Game): Picture | undefined {
  const animation =
    sections.findLast(({ name }) => name === "stance") ?? sections.find(({ name }) => name !== "");
  const sheet = entriesIn(sections, "");
  const imageNamed = (id: string | undefined): string | undefined => {
    const images = allOf(sheet, "image");
    const entry = images.findLast((each) => partsOf(each)[1] === id) ?? images[0];
    return entry && game.fileFor("image", partsOf(entry)[0] ?? "", entry);
  };

  // Packed sheets list each frame as index,direction,x,y,width,height,footX,footY,image.
  const frames = allOf(animation?.entries ?? [], "frame");
  const frame =
    frames.find((each) => [`${FACING_THE_VIEWER}`, "SE"].includes(partsOf(each)[1] ?? "")) ??
    frames[0];
  if (frame) {
    const parts = partsOf(frame);
    return pictureOf(frame, wholesOf(frame, parts.slice(2, 8)), imageNamed(parts[8]));
  }

  // The others are a grid, with a column for each frame. Only the first row is sure to be there.
  const [size, offset] = [lastOf(sheet, "render_size"), lastOf(sheet, "render_offset")];
  if (!size) return undefined;
  const [width = 0, height = 0] = wholesOf(size);
  const column = Math.trunc(amountOf(lastOf(animation?.entries ?? [], "position")));
  const numbers = [column * width, 0, width, height, ...(offset ? wholesOf(offset) : [])];
  return pictureOf(size, numbers, imageNamed(undefined));
}
