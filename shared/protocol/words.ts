/** A text is known by what it says in its first language. One with holes in it, such as "{name} is blocked.", is a phrase. */
export type Wording = string | Phrase;

export interface Phrase {
  template: string;
  /** Bare text here is a player's own, and is never translated. A list is joined with commas. */
  values?: Record<string, number | Wording | Wording[]>;
}

/** One language's texts, by their templates. Several forms go by `Intl.PluralRules`, for the value `count`. */
export type Catalogue = Record<string, string | Partial<Record<Intl.LDMLPluralRule, string>>>;

export function phrase(template: string, values?: Phrase["values"]): Phrase {
  return values ? { template, values } : { template };
}

/** How one language gives the parts of a phrase. */
export interface Voice {
  template(phrase: Phrase): string;
  number(value: number): string;
}

const AS_WRITTEN: Voice = { template: ({ template }) => template, number: String };

/** What goes into a hole is never looked into for more holes. */
export function textOf(wording: Wording, voice = AS_WRITTEN): string {
  const whole = typeof wording === "string" ? phrase(wording) : wording;
  const { values } = whole;
  function filling(value: number | Wording | Wording[]): string {
    if (Array.isArray(value)) return value.map(filling).join(", ");
    if (typeof value === "number") return voice.number(value);
    return typeof value === "string" ? value : textOf(value, voice);
  }
  return voice
    .template(whole)
    .replace(/\{(\w+)\}/g, (hole, name: string) =>
      values && Object.hasOwn(values, name) ? filling(values[name] ?? "") : hole,
    );
}

/** For an event or an answer: `text` for every client, and the `phrase` too where a translation needs it. */
export function worded(wording: Wording): { text: string; phrase?: Phrase } {
  return typeof wording === "string"
    ? { text: wording }
    : { text: textOf(wording), phrase: wording };
}

/** Marks a text, or a table of them, as the game's own, where it is said somewhere else. */
export function ours<const Texts>(texts: Texts): Texts {
  return texts;
}

/** The text that a stat is known by: "fire resist" for `fireResist`. */
export function wordForStat(stat: string): string {
  return stat.replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`);
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
