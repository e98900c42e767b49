import { ours, phrase, textOf, type Phrase } from "../../shared/protocol/words.ts";

/**
 * What readers make up round a world's own words. It is a plain text from then on, even in a converted
 * map, and is known again by its shape when the world is translated.
 */
const TEMPLATES = ours({
  paidRide: "Take me to {place}. ({count} coins)",
  ride: "Take me to {place}.",
  reply: "You: {line}",
  revenge: "{mob}'s revenge",
  rune: "Rune of {ability}",
  levels: "Level {level}",
  errand: "Gather {item}",
});

export function madeUp(kind: keyof typeof TEMPLATES, values: Phrase["values"]): string {
  return textOf(phrase(TEMPLATES[kind], values));
}

const HOLES = new Map([
  ["count", String.raw`\d{1,12}`],
  ["level", String.raw`\d.*`],
  // A name, so that an order such as "Gather round, children." is not taken for a quest's title.
  ["item", String.raw`\p{Lu}[^.,!?]*`],
]);

const SHAPES = Object.values(TEMPLATES).map((template) => {
  const pattern = template
    .replace(/[.()]/g, "\\$&")
    .replace(/\{(\w+)\}/g, (_, hole: string) => `(?<${hole}>${HOLES.get(hole) ?? ".+"})`);
  return { template, shape: new RegExp(`^${pattern}$`, "su") };
});

/** The phrase that a text was made up from, if it was. */
export function phraseBehind(text: string): Phrase | undefined {
  for (const { template, shape } of SHAPES) {
    const values = Object.entries(shape.exec(text)?.groups ?? {}).map(
      ([hole, value]) => [hole, hole === "count" ? Number(value) : phrase(value)] as const,
    );
    if (values.length > 0) return phrase(template, Object.fromEntries(values));
  }
  return undefined;
}
