import { POSES, type LookFrame, type Pose } from "../../../shared/protocol/looks.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { groupBy } from "../once.ts";
import type { Drawn, Facing } from "./facings.ts";
import { Unusable } from "./gallery.ts";
import type { LookSettings } from "./settings.ts";
import type { Poses } from "./sheet.ts";

/** Frames under one name: a tag, a section, or frames that differ only by their number. */
export interface Animation {
  name: string;
  frames: LookFrame[];
}

/** What a name such as `goblin_walk_left` says. Any part may be missing. */
export interface Meant extends Animation {
  figure: string;
  word: string;
  facing: Facing | "any";
}

/** Where a sheet has several for one pose, the earliest here is taken. */
const POSE_WORDS: Record<Pose, string> = {
  stand: "stand idle standing stance rest still wait default",
  walk: "walk walking walkcycle move moving run running fly flying swim crawl",
  attack:
    "attack attacking atk slash swing melee strike thrust stab punch bite shoot shooting ranged",
  cast: "cast casting spellcast spell magic ment",
  hurt: "hurt takehit gethit hit damage damaged pain",
  die: "die death dying dead defeat faint",
};

const SIDES = { left: "left west w l", right: "right east e r" };
const ENDS = { up: "up north back top n u", down: "down south front bottom s d" };

const FACING_WORDS = new Map<string, Facing | "any">([
  ["side", "any"],
  ...Object.entries({ ...SIDES, ...ENDS }).flatMap(([facing, words]) =>
    words.split(" ").map((word) => [word, facing as Facing] as const),
  ),
  ...Object.entries(ENDS).flatMap(([end, ends]) =>
    Object.entries(SIDES).flatMap(([side, sides]) => {
      const facing = `${end}${side === "left" ? "Left" : "Right"}` as Facing;
      return ends.split(" ").flatMap((first) =>
        sides
          .split(" ")
          // Two letters or two words, since "dwest" is nobody's spelling.
          .filter((second) => first.length > 1 === second.length > 1)
          .flatMap((second) =>
            first.length > 1 ? [first + second, second + first] : first + second,
          )
          .map((word) => [word, facing] as const),
      );
    }),
  ),
]);

const WORD = /\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll})|\d+/gu;
const MOST_WORDS_IN_A_POSE = 6;

/** A name without its case, spaces and marks. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{M}\d]/gu, "");
}

type OwnWords = LookSettings["poses"];

function wordsFor(pose: Pose, own: OwnWords): string[] {
  const written = own?.[pose];
  return typeof written === "string" ? [plain(written)] : POSE_WORDS[pose].split(" ");
}

/** A pose and a facing end a name, in either order, and what comes before them is the figure. */
export function meaningsOf<Each extends Animation>(
  animations: readonly Each[],
  own: OwnWords,
): (Each & Meant)[] {
  const known = new Set(POSES.flatMap((pose) => [...wordsFor(pose, own), ...wordsFor(pose, {})]));
  const isPose = (word: string): boolean => known.has(word) || known.has(word.replace(/\d+$/, ""));
  return animations.map((animation) => {
    const words = [...animation.name.matchAll(WORD)];
    function take(most: number, fits: (word: string) => boolean): string {
      for (let count = Math.min(most, words.length); count > 0; count--) {
        const word = plain(
          words
            .slice(-count)
            .map(([text]) => text)
            .join(""),
        );
        if (!fits(word)) continue;
        words.splice(-count);
        return word;
      }
      return "";
    }
    const takeFacing = (): string => take(2, (word) => FACING_WORDS.has(word));
    // The author's name for a pose may itself end in a facing.
    const [whole, last] = [take(MOST_WORDS_IN_A_POSE, isPose), takeFacing()];
    const word = whole || take(MOST_WORDS_IN_A_POSE, isPose);
    const end = words.at(-1);
    const figure = end ? animation.name.slice(0, end.index + end[0].length) : "";
    const facing = FACING_WORDS.get(last) ?? "any";
    return { ...animation, figure: figure.trim().toLowerCase(), word, facing };
  });
}

/** For each pose, those of one figure's animations that best go by its name. */
export function byPose<Each extends Meant>(
  figure: readonly Each[],
  own: OwnWords,
): Partial<Record<Pose, Each[]>> {
  const byWord = groupBy(figure, ({ word }) => word);
  const words = [...byWord.keys()];
  const found = POSES.flatMap((pose) => {
    const word = wordsFor(pose, own)
      .flatMap((each) => [each, words.find((other) => other.replace(/\d+$/, "") === each)])
      .find((each) => each !== undefined && byWord.has(each));
    return word === undefined ? [] : [[pose, byWord.get(word)] as const];
  });
  const poses: Partial<Record<Pose, Each[]>> = Object.fromEntries(found);
  const bare = byWord.get("") ?? (found.length === 0 ? byWord.get(words[0] ?? "") : undefined);
  // Several frames that are called only by a facing are a walk.
  const isWalk = bare?.some(({ facing, frames }) => facing !== "any" && frames.length > 1);
  return { ...(bare && { [isWalk ? "walk" : "stand"]: bare }), ...poses };
}

export function posesOf(figure: readonly Meant[], own: OwnWords): Poses {
  const drawnOf = (each: Meant[]): Drawn =>
    Object.fromEntries(each.toReversed().map(({ facing, frames }) => [facing, frames]));
  return Object.fromEntries(
    Object.entries(byPose(figure, own)).map(([pose, each]) => [pose, drawnOf(each)]),
  );
}

/** Refuses `poses` that the file has nothing for. */
export function requirePoses(all: readonly Meant[], own: OwnWords, file: string): void {
  for (const [pose, written] of Object.entries(own ?? {})) {
    if (typeof written !== "string")
      throw new Unusable(`${file} is no grid, so the pose ${quote(pose)} takes a name from it.`);
    if (all.some(({ word }) => [word, word.replace(/\d+$/, "")].includes(plain(written)))) continue;
    throw new Unusable(
      `${file} has no animation ${quote(written)}.${choiceAmong(
        written,
        all.map(({ name }) => name),
      )}`,
    );
  }
}

const MOST_LISTED = 8;

/** ` Did you mean …?`, or else the first few that there are. */
export function choiceAmong(wanted: string, names: readonly string[]): string {
  const all = [...new Set(names)].filter(Boolean);
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : "";
  const listed = ` It has ${all.slice(0, MOST_LISTED).map(quote).join(", ")}${more}.`;
  return didYouMean(wanted, all) || (all.length > 0 ? listed : "");
}
