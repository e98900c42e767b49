import { readFileSync } from "node:fs";
import path from "node:path";
import { once } from "../../../server/formats/once.ts";
import { FACINGS, type Facing } from "../../../server/formats/looks/facings.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { durationOf, picturesOf, type Outfit } from "../../../shared/client/posing.ts";
import type { Icon, Pose } from "../../../shared/protocol/looks.ts";
import { scratch } from "../../support/scratch.ts";
import { labelIn } from "../../support/sheets.ts";

export const YARD = "tiles: ['....', '....', '....']\nstart: [0, 0]\n";

/** A small world with this world file and these other files. */
export async function dress(yaml: string, files: Record<string, string | Uint8Array> = {}) {
  const folder = scratch({ "yard.yaml": YARD, "world.yaml": yaml, ...files });
  const loaded = await loadWorld(folder);
  const world = loaded.world!;
  const bytes = new Map<string, Buffer>();
  const bytesOf = (file: string) => once(bytes, file, () => readFileSync(file));
  const look = (name: string) => world.presentation.looks.get(name)!;
  const outfitOf = (who: string | Outfit) =>
    typeof who === "string" ? { look: look(who), worn: [] } : who;
  const pictures = (who: string | Outfit, pose: Pose = "stand", facing: Facing = "right", ms = 0) =>
    picturesOf(outfitOf(who), { pose, angle: (FACINGS.indexOf(facing) * Math.PI) / 4, ms });
  /** The labels of what is drawn, back to front. */
  const shown = (...posture: Parameters<typeof pictures>) =>
    pictures(...posture)
      .map(
        (each) => labelIn(bytesOf(each.image.source), each) + (each.isMirrored ? " mirrored" : ""),
      )
      .join(", ");
  return {
    ...loaded,
    folder,
    world,
    look,
    pictures,
    shown,
    /** What is shown in turn, over the whole of a pose. */
    run(who: string, pose: Pose, facing: Facing = "right") {
      const all: string[] = [];
      for (
        let ms = 0;
        ms < durationOf(outfitOf(who), pose);
        ms += pictures(who, pose, facing, ms)[0]?.ms ?? 120
      )
        all.push(shown(who, pose, facing, ms));
      return all;
    },
    icon: (icon: Icon | undefined) => icon && labelIn(bytesOf(icon.source), icon),
    told: loaded.problems
      .filter(({ severity }) => severity !== "note")
      .map(
        ({ file, line, severity, code, message }) =>
          `${path.relative(folder, file)}:${line} ${severity} ${code}: ${message}`,
      ),
  };
}
