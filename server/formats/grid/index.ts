import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import type { Format } from "../format.ts";
import { readZoneFile, zoneIdOf } from "../zone-file/beside.ts";
import { overlay } from "../files/cursor.ts";
import { isGrid, isScript } from "./recognise.ts";
import { readGridScript } from "./script.ts";
import { respell } from "./spellings.ts";
import { zoneOfGrid } from "./zone.ts";

export const grid: Format = {
  name: "grid",
  recognises: isGrid,
  read(file, reading) {
    const own = readGridFile(file, reading.problems);
    const data = overlay(respell(own), respell(readZoneFile(file, reading)));
    return [zoneOfGrid(zoneIdOf(file, reading.maps), data, reading)];
  },
};

function readGridFile(file: string, problems: Problems): Data {
  return isScript(file) ? readGridScript(file, problems) : readData(file, problems);
}
