import path from "node:path";
import { Unreadable } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Format, Reading } from "../format.ts";
import { entriesOf, sourceOf } from "../files/cursor.ts";
import { Grimoire } from "../grimoire.ts";
import { readArea, surveyArea } from "./area.ts";
import { isTable } from "./fields.ts";
import { openGame } from "./game.ts";
import { heroesOf } from "./heroes.ts";
import { dropUnmeetableRequirements } from "./quests.ts";
import { settleArrivals } from "./teleports.ts";
import { claimTilemaps, reportUnusedTilemaps } from "./tilemaps.ts";

export const antorax: Format = { name: "antorax", recognises, read };

const DECLARES_AREAS = /^[ \t]*(?:(?:export )?(?:var|let|const) +|window\.)?Areas *= *\{/m;

/** The name counts too, because a long table of items may come before the areas. */
function recognises(start: string, file: string): boolean {
  if (path.basename(file).toLowerCase() === "areadata.js") return true;
  return DECLARES_AREAS.test(start) && start.includes("mapData") && !/^\s*</.test(start);
}

function read(file: string, reading: Reading): ZoneDefinition[] {
  const { problems } = reading;
  const tilemaps = claimTilemaps(file, reading);
  const game = openGame(
    file,
    problems,
    reading.once("antorax spells", () => new Grimoire()),
  );
  const table = game.global("Areas");
  const written = isTable(table.value) ? entriesOf(table) : [];
  if (written.length === 0) {
    throw new Unreadable(
      "no-zones",
      sourceOf(table),
      "the file holds no areas. Write them as in: var Areas = { meadow: { mapData: { ... } } };",
    );
  }

  // All are measured first, because a teleport's destination is in another area's pixels.
  const surveys = written.flatMap(
    ([id, data]) => problems.attempt(() => surveyArea(id, data, game)) ?? [],
  );
  for (const { id, chart } of surveys) game.charts.set(id, chart);
  const zones = surveys.flatMap((survey) => problems.attempt(() => readArea(survey, game)) ?? []);

  reportUnusedTilemaps(tilemaps, game);
  dropUnmeetableRequirements(zones, game);
  const first = zones.find(({ id }) => id === game.firstArea) ?? zones.find(({ start }) => start);
  if (first) first.startsGame = true;
  const items = [...game.items.values()];
  const art = heroesOf(game);
  for (const zone of zones) {
    zone.art = art;
    settleArrivals(zone, game);
    zone.items = items;
  }
  return zones;
}
