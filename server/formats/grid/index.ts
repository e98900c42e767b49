import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import type { Format } from "../format.ts";
import { isCsv, readZoneFile, zoneIdOf } from "../zone-file/beside.ts";
import { overlay } from "../files/cursor.ts";
import { isCsvGrid, readCsvGrid } from "./csv.ts";
import { isGrid, isScript } from "./recognise.ts";
import { readGridScript } from "./script.ts";
import { respell } from "./spellings.ts";
import { zoneOfGrid } from "./zone.ts";

export const grid: Format = {
  name: "grid",
  recognises: (start, file) => (isCsv(file) ? isCsvGrid(start, file) : isGrid(start, file)),
  read(file, reading) {
    const own = readGridFile(file, reading.problems);
    const data = overlay(respell(own), respell(readZoneFile(file, reading)));
    return [zoneOfGrid(zoneIdOf(file, reading.maps), data, reading)];
  },
};

function readGridFile(file: string, problems: Problems): Data {
  if (isCsv(file)) return readCsvGrid(file);
  return isScript(file) ? readGridScript(file, problems) : readData(file, problems);
}
