import type { Look } from "../../shared/protocol/looks.ts";
import { Problems } from "../content/problems.ts";
import { dataAt } from "../formats/files/cursor.ts";
import { Gallery } from "../formats/looks/gallery.ts";
import { LookTable } from "../formats/looks/table.ts";
import { shipped } from "./installation.ts";

let stock: ReadonlyMap<string, Look> | undefined;

/** The looks that lie under every world's own. */
export function stockLooks(): ReadonlyMap<string, Look> {
  if (stock) return stock;
  const [file, problems] = [shipped("stock", "creatures.json"), new Problems()];
  const table = new LookTable(new Gallery(problems));
  table.addWritten(dataAt({ file, line: 1 }, { "*": { image: file, tilePixels: 16 } }));
  const looks = table.finish();
  const [fault] = problems.list;
  if (fault)
    throw new Error(`Zonekeep's own art cannot be read, so install it again: ${fault.message}`);
  return (stock = looks);
}
