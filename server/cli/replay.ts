import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { recordedEditionOf, versionOf } from "../replay/hashes.ts";
import { Replay } from "../replay/replay.ts";
import { readSegment, segmentFilesAt, type Segment } from "../replay/segments.ts";
import type { Zone } from "../sim/state/zone.ts";
import { VERSION } from "../world/installation.ts";
import { codeOf } from "../world/plugins.ts";
import { wholeNumber } from "./arguments.ts";
import {
  Failure,
  plural,
  print,
  printable,
  printAside,
  printJson,
  showProgress,
} from "./output.ts";
import { requireWorld, type RequiredWorld } from "./require-world.ts";

interface Options {
  world?: string;
  zone?: string;
  at?: number;
  json?: boolean;
}

const ON_VERSION_1 =
  "Zonekeep 0.1.0 recorded this, and its hashes of play and of the world cannot be compared. Where one segment follows another, their meeting is compared instead.";

export function addReplay(program: Command): void {
  program
    .command("replay")
    .description("Run recordings again and compare their hashes; exits with 1 if play differs")
    .argument("<path>", "a folder from serve --record, or one segment to start from its snapshot")
    .option("--world <path>", "the world as it was (default: the path that was served)")
    .option("--zone <id>", "only this zone's recordings")
    .option(
      "--at <tick>",
      "print the state after this tick, as JSON",
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep replay recordings --zone village --at 1200")
    .action(replay);
}

async function replay(location: string, options: Options): Promise<void> {
  const states: unknown[] = [];
  const run = new Replay((zone) => zone.tick === options.at && states.push(describeState(zone)));
  await runSegments(run, location, options);
  const { ticks, hashes, meetings, uncomparedHashes, divergence } = run;
  if (options.at !== undefined && states.length === 0 && !divergence)
    throw new Failure(`no recording holds tick ${options.at}.`);

  process.exitCode = divergence ? 1 : 0;
  if (uncomparedHashes > 0) printAside(ON_VERSION_1);
  const result = { ticks, hashes, meetings, uncomparedHashes, matches: !divergence, divergence };
  if (options.at !== undefined) return printJson({ ...result, states });
  if (options.json) return printJson(result);
  if (!divergence) {
    const met = uncomparedHashes > 0 ? `, and ${plural(meetings, "meeting")} of segments` : "";
    return print(`${plural(ticks, "tick")} replayed; ${hashes} of ${hashes} hashes match${met}.`);
  }
  const { zone, tick, lastMatch, file, engine } = divergence;
  print(
    printable(
      `Play in ${zone} differs at tick ${tick}; it was the same at tick ${lastMatch} (${file}).`,
    ),
  );
  if (engine !== VERSION || uncomparedHashes > 0)
    print(
      printable(`It was recorded by Zonekeep ${engine}, whose rules may differ from this one's.`),
    );
}

/** As far as the first that differs. */
async function runSegments(run: Replay, location: string, { world, zone }: Options): Promise<void> {
  const worlds = new Map<string, RequiredWorld>();
  const files = segmentFilesAt(location);
  for (const [index, file] of files.entries()) {
    const segment = readSegment(file);
    if (!segment) printAside(printable(`${file} ends before its first tick, and is skipped.`));
    if (!segment || (zone !== undefined && zone !== segment.header.zone)) continue;
    const served = world ?? path.resolve(path.dirname(file), segment.header.world);
    if (world === undefined && !existsSync(served))
      throw new Failure(
        `${file} was played on ${served}, which is gone. Name the world with --world.`,
      );
    const loaded = worlds.get(served) ?? (await requireWorld(served));
    worlds.set(served, loaded);
    showProgress(`segment ${index + 1} of ${files.length}`);
    requireEdition(segment, loaded);
    run.run(segment, loaded.world, loaded.plugins);
    if (run.divergence) return;
  }
  if (worlds.size === 0)
    throw new Failure(
      `nothing was recorded in ${zone === undefined ? location : `the zone "${zone}"`}.`,
    );
}

function requireEdition({ file, header }: Segment, loaded: RequiredWorld): void {
  const { edition, content, zone } = header;
  if (!edition) return;
  const files = loaded.manifest?.hashesOf(edition.files) ?? {};
  const version = versionOf(recordedEditionOf(files, loaded.world, loaded.plugins.map(codeOf)));
  if (version === content) return;
  const changed = Object.keys(files).find((name) => files[name] !== edition.files[name]);
  const how = changed && `${changed} ${files[changed] ? "differs" : "is missing"}`;
  throw new Failure(
    `${file} was played on version ${content} of the zone "${zone}", and this world has version ${version}: ${how ?? "its plugins differ"}. Name the world as it was with --world.`,
  );
}

function describeState(zone: Zone): unknown {
  const entities = [...zone.entities.values()].map((entity) => {
    const { id, kind, name, x, y, health, maxHealth, level, target } = entity;
    const more = {
      // The mark says which release last wrote the character, and is no part of play.
      character:
        entity.kind === "player" ? { ...entity.character, marksBargains: undefined } : undefined,
      items: entity.kind === "loot" ? entity.items : undefined,
    };
    return structuredClone({ id, kind, name, x, y, health, maxHealth, level, target, ...more });
  });
  return { zone: zone.definition.id, tick: zone.tick, time: zone.time, entities };
}
