import path from "node:path";
import type { Look, LookFrame } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { quote } from "../../content/problems.ts";
import { child } from "../files/cursor.ts";
import { parseJson } from "../files/json.ts";
import { findFile } from "../files/paths.ts";
import { readText } from "../files/text.ts";
import { groupBy } from "../once.ts";
import { tagsOf, withPivots } from "./aseprite.ts";
import { framesIn, type AtlasFrame } from "./atlas-file.ts";
import { Unusable, type Gallery, type Picture } from "./gallery.ts";
import { choiceAmong, meaningsOf, plain, posesOf, requirePoses, type Meant } from "./naming.ts";
import type { LookSettings } from "./settings.ts";
import { lookFrom, nameOf } from "./sheet.ts";
import { pagesOf, seriesOf, stemOf } from "./texture-packer.ts";

interface Atlas {
  pictures: Picture[];
  frames: AtlasFrame[];
  animations: [name: string, frames: AtlasFrame[]][];
  isTagged: boolean;
}

/** The one that `name` picks; or else the one called as the look is, or the only one. */
export function atlasLook(
  file: string,
  settings: LookSettings,
  ownName: string,
  gallery: Gallery,
): Look {
  const atlas = atlasIn(file, gallery);
  const figures = figuresOf(file, atlas, settings, gallery);
  const wanted = settings.name ?? ownName;
  const frame = atlas.frames.find(({ name }) => [name, stemOf(name)].includes(wanted));
  const named = (): Meant[] | undefined => {
    const names = [...figures.keys()];
    const fits = (name: string): boolean => plain(name) === plain(wanted);
    const alike = names.find(fits) ?? names.find((name) => fits(path.posix.basename(name)));
    return alike ? figures.get(alike) : undefined;
  };
  const alone = (): Meant[] | undefined => {
    const tag = [...figures.values()].flat().find(({ name }) => plain(name) === plain(wanted));
    const frames = tag?.frames ?? (frame && [placed(frame, settings)]);
    return frames && [{ name: wanted, figure: wanted, word: "", facing: "any", frames }];
  };
  const figure =
    figures.get(wanted.toLowerCase()) ??
    named() ??
    (settings.name === undefined ? (onlyOne(figures, atlas) ?? alone()) : alone());
  if (!figure) {
    const mend = settings.name === undefined ? " Say which with `name`." : "";
    throw new Unusable(
      `${nameOf({ source: file })} has no figure or frame ${quote(wanted)}.${choiceAmong(wanted, [...figures.keys()])}${mend}`,
    );
  }
  requirePoses(figure, settings.poses, nameOf({ source: file }));
  return lookFrom(atlas.pictures, posesOf(figure, settings.poses), settings.faces);
}

/** How to make each figure, by its name. One that has none is called as the file is. */
export function atlasLooks(
  file: string,
  settings: LookSettings,
  gallery: Gallery,
): Map<string, () => Look> {
  const atlas = atlasIn(file, gallery);
  const figures = figuresOf(file, atlas, settings, gallery);
  requirePoses([...figures.values()].flat(), settings.poses, nameOf({ source: file }));
  return new Map(
    [...figures].map(([name, figure]) => [
      name || path.parse(file).name.toLowerCase(),
      () => lookFrom(atlas.pictures, posesOf(figure, settings.poses), settings.faces),
    ]),
  );
}

/** Tags such as "jump" look like figures with no poses, and are passed over. */
function onlyOne(figures: Map<string, Meant[]>, { isTagged }: Atlas): Meant[] | undefined {
  const all = [...figures.values()];
  const posed = all.filter((figure) => figure.some(({ word }) => word !== ""));
  const [first, second] = posed.length > 0 ? posed : all;
  const nameless = posed.find(([each]) => each?.figure === "");
  if (nameless ?? !second) return nameless ?? first;
  return figures.get("") ?? (isTagged && posed.length === 0 ? first : undefined);
}

function figuresOf(
  file: string,
  atlas: Atlas,
  settings: LookSettings,
  gallery: Gallery,
): Map<string, Meant[]> {
  const { anchor, ms, poses } = settings;
  return gallery.once(`figures ${JSON.stringify([file, anchor, ms, poses])}`, () => {
    const animations = atlas.animations.map(([name, frames]) => ({
      name,
      frames: frames.map((frame) => placed(frame, settings)),
    }));
    return groupBy(meaningsOf(animations, poses), ({ figure }) => figure);
  });
}

function placed({ frame, anchor: own }: AtlasFrame, { anchor = own, ms }: LookSettings): LookFrame {
  const [offsetX, offsetY] = [frame.offsetX - anchor.x, frame.offsetY - anchor.y];
  return { ...(ms && { ms }), ...frame, offsetX, offsetY };
}

function atlasIn(file: string, gallery: Gallery): Atlas {
  return gallery.once(`atlas ${file}`, () => {
    const text = readText(file, LIMITS.artBytes);
    const data = parseJson(text, file);
    const [meta, pages] = [child(data, "meta"), pagesOf(data)];
    const frames = withPivots(
      pages.flatMap(([page], image) => framesIn(page, image, text)),
      meta,
    );
    const tags = tagsOf(frames, meta);
    return {
      pictures: pages.map(([, { value }]) => gallery.picture(pictureOf(file, value, gallery))),
      frames,
      animations: tags.length > 0 ? tags : seriesOf(frames, data),
      isTagged: tags.length > 0,
    };
  });
}

/** Tools write the path on the artist's machine, or none, and people rename the two files together. */
function pictureOf(file: string, written: unknown, gallery: Gallery): string {
  const twin = `${path.parse(file).name}.png`;
  const reference = typeof written === "string" && written !== "" ? written : twin;
  const found = [reference, path.win32.basename(reference), twin]
    .map((each) => findFile(path.dirname(file), each))
    .find(Boolean);
  return found ?? gallery.find("image", reference, file);
}
