import { load } from "../../formats/zone-file/maps.ts";

export const GRID = `tiles: |
  ........................
  ........................
start: [0, 0]
`;

export async function problemsIn(files: Record<string, string | Uint8Array>) {
  return (await load(files)).problems;
}

/** How a problem begins if it is at the line that holds this text. */
export function placeOf(files: Record<string, string | Uint8Array>, text: string): string {
  const [file, whole] = Object.entries(files).find(([, each]) => String(each).includes(text))!;
  const line = String(whole).split(text)[0]!.split("\n").length;
  return `${file.split("/").at(-1)}:${line} `;
}
