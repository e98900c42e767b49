import { DEFAULT_SPELL } from "../../content/mobs.ts";
import { didYouMean } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { child, membersOf, sourceOf, withKeys } from "../files/cursor.ts";
import { leaveOut } from "../messages.ts";
import { MobSettings } from "../zone-file/mob-settings.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { abilityOf } from "./abilities.ts";
import { changed, type Translating } from "./translating.ts";

/** The nearest of our kinds to each of the game's attacks, in lower case. */
const KINDS: Record<string, string> = {
  slash: "melee",
  smite: "melee",
  charge: "melee",
  ambush: "melee",
  projectile: "missile",
  icespear: "missile",
  chainlightning: "missile",
  warnblast: "area",
  slowblast: "area",
  fireblast: "area",
  smokebomb: "area",
  whirlwind: "area",
  traildash: "area",
};

const NO_ATTACK =
  /^(summon\w*|aura|stealth|flurry|cocoon|healingcircle|arcanebarrier|reflectdamage|holyvengeance)$/;

/** Every other spell's `damage` is 1 unless it is written. */
const WARN_BLAST_DAMAGE = 10;

const OUR_KEYS = Object.keys(MobSettings.unwrap().shape.spells.unwrap().element.shape);

/** A type that is not the game's stays, as it may be a plugin's. */
export function translateSpells(
  spells: Data,
  translating: Translating,
): { spells: Data; abilities: string[] } {
  const abilities: string[] = [];
  if (!Array.isArray(spells.value)) return { spells, abilities };
  const attacks = membersOf(spells).flatMap((spell) => {
    const written = child(spell, "type").value;
    const type = typeof written === "string" ? written.toLowerCase() : "";
    if (!NO_ATTACK.test(type) && !child(spell, "procCast").value)
      return translateSpell(spell, type, translating);
    const ability = abilityOf(spell, type, translating);
    const what = "auras, stealth, flurries, cocoons, other summons and spells cast by other spells";
    if (ability === undefined) leaveOut(translating.problems, sourceOf(spell), what);
    else abilities.push(ability);
    return [];
  });
  const kept: Data = {
    value: attacks.map(({ value }) => value),
    sourceOf: ([index, ...rest]) => attacks[Number(index)]?.sourceOf(rest) ?? sourceOf(spells),
  };
  return { spells: kept, abilities };
}

function translateSpell(spell: Data, type: string, { rules, problems }: Translating): Data {
  const plain = withKeys(spell, (key) => {
    // A slip of the pen is kept, so that it is reported as one.
    if (OUR_KEYS.includes(key) || didYouMean(key, OUR_KEYS)) return true;
    leaveOut(problems, sourceOf(spell), "a spell's elements, pictures and special effects");
    return false;
  });
  const kind = lookUp(KINDS, type);
  const radius = numberAt(spell, "radius");
  const damage =
    numberAt(spell, "damage") ?? (type === "warnblast" ? WARN_BLAST_DAMAGE : undefined);
  return changed(plain, {
    ...(kind && { type: kind }),
    // The game counts whole cells round the target's own.
    ...(kind && radius !== undefined && { radius: radius + 0.5 }),
    // A plain blow has a damage of 1 there, where a mob's gear makes up the rest.
    ...(rules.name === "isleward" && damage && { damage: damage * DEFAULT_SPELL.damage }),
  });
}

function numberAt(spell: Data, key: string): number | undefined {
  const { value } = child(spell, key);
  const number = typeof value === "string" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}
