import { z } from "zod";
import { ours } from "../../../shared/protocol/words.ts";
import type { Ability } from "../../content/lore.ts";
import {
  damageAtLevel,
  DEFAULT_SPELL,
  plainMob,
  spellOfKind,
  type MobDefinition,
} from "../../content/mobs.ts";
import type { Source } from "../../content/problems.ts";
import type { Action } from "../../content/triggers.ts";
import { child, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { healBy, tacticOf } from "../grimoire.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import type { Translating } from "./translating.ts";

const Minion = z.object({
  name: v.name.optional(),
  cell: v.count.optional(),
  hpPercent: v.multiplier.optional(),
  damagePercent: v.multiplier.optional(),
  basicSpell: v.name.optional(),
});

const Settings = Minion.extend({
  cdMax: v.islewardTicks.optional(),
  duration: v.islewardTicks.optional(),
  range: v.tiles.default(9),
  radius: z.number().min(0).max(31).default(3),
  healing: z.number().min(0).max(100).optional(),
  damage: z.number().min(0).max(100).optional(),
  sheetName: v.name.default("mobs"),
  positions: z.array(z.unknown()).optional(),
  summonTemplates: z.array(Minion).min(1).max(16).optional(),
});

interface Casting extends z.output<typeof Settings> {
  source: Source;
  translating: Translating;
}

type Draft = Partial<Ability> & { name: string };

const MAX_MINIONS = 16;

/** The game's usual times, in seconds. */
const PATCH = { seconds: 24.5, cooldown: 7 };
const WARD_SECONDS = 3.5;

/** Summoning again replaces those that are there, so they must have time to fight. */
const LEAST_SUMMONING_SECONDS = 20;

/** In the game a morsel crawls to its master for about this long, and is eaten for this much health. */
const MEAL = { seconds: 14, percent: 10 };

const SPELLS: Record<string, (casting: Casting) => Draft> = {
  healingcircle: (casting) => patch("Healing Circle", casting),
  arcanebarrier: (casting) => patch("Arcane Barrier", casting),
  reflectdamage: (casting) =>
    ward("Reflect Damage", casting, {
      onHurt: [{ type: "hurt", damage: { min: 0, max: 0 }, per: { damage: 1 } }],
    }),
  holyvengeance: (casting) =>
    ward("Holy Vengeance", casting, { onStrike: [{ type: "self", actions: [healing(1)] }] }),
  summonskeleton: summonMinions,
  summonconsumablefollower: summonMorsel,
};

/** The name of the ability that stands for a spell that heals, shields or summons. */
export function abilityOf(spell: Data, type: string, translating: Translating): string | undefined {
  const build = lookUp(SPELLS, type);
  if (!build || child(spell, "procCast").value) return undefined;
  const source = sourceOf(spell);
  const settings = validate(Settings, spell, translating.problems) ?? Settings.parse({});
  translating.zone.lore = translating.lore;
  return translating.lore.addAbility({ ...build({ ...settings, source, translating }), source });
}

/** Each takes its level and figures from the first mob that summons it, unless the zone has a mob of its name. */
export function addMinions({ zone, lore, minions }: Translating): void {
  for (const master of minions.size > 0 ? zone.mobs.slice() : []) {
    const actions = (master.tactics ?? []).flatMap(
      ({ ability }) => lore.abilities.get(ability.toLowerCase())?.actions ?? [],
    );
    for (const action of actions) {
      const build = action.type === "summon" && minions.get(action.mob);
      const isKnown =
        build && zone.mobs.some(({ name }) => name.toLowerCase() === action.mob.toLowerCase());
      if (build && !isKnown) zone.mobs.push(build(master));
    }
  }
}

/** So many of its caster's plain blows. */
function healing(blows: number): Action {
  return healBy({ min: 0, max: 0, per: { damage: blows } });
}

function patch(name: string, casting: Casting): Draft {
  const { duration = PATCH.seconds, cdMax = PATCH.cooldown, source, translating } = casting;
  const heal = healing(casting.healing ?? casting.damage ?? 1);
  return {
    name,
    aim: "ally",
    hits: ["self", "allies"],
    rangeTiles: casting.range,
    radiusTiles: casting.radius + 0.5,
    cooldownSeconds: cdMax,
    actions: [
      translating.lore.addEffect({ name, everySeconds: 1, actions: [heal], source }, duration),
    ],
  };
}

function ward(
  name: string,
  casting: Casting,
  answer: Partial<Record<"onHurt" | "onStrike", Action[]>>,
): Draft {
  const { duration = WARD_SECONDS, cdMax = 2 * duration, source, translating } = casting;
  const effect = translating.lore.addEffect({ name, ...answer, source }, duration);
  return { name, aim: "self", cooldownSeconds: cdMax, actions: [effect] };
}

/** The game draws each from its templates. Here they are dealt out in turn. */
function summonMinions(casting: Casting): Draft {
  const { summonTemplates = [{}], positions, cdMax = 0 } = casting;
  const total = Math.min(MAX_MINIONS, positions?.length || 1);
  const actions = summonTemplates.slice(0, total).map((template, index): Action => {
    const settings = { ...casting, ...template };
    const {
      name = ours("Skeletal Minion"),
      hpPercent = 40,
      damagePercent = 20,
      basicSpell,
    } = settings;
    describe(name, settings, (master) => ({
      health: Math.max(
        1,
        Math.round(
          (master.health *
            master.ranks[master.isChampion ? "champion" : "regular"].hpMult *
            hpPercent) /
            100,
        ),
      ),
      spells: [
        spellOfKind(
          basicSpell === "projectile" ? "missile" : "melee",
          damageAtLevel(master.level, {
            ...DEFAULT_SPELL,
            damage: (DEFAULT_SPELL.damage * damagePercent) / 100,
          }),
        ),
      ],
    }));
    return {
      type: "summon",
      mob: name,
      count: Math.ceil((total - index) / summonTemplates.length),
    };
  });
  return {
    name: ours("Summon Minions"),
    aim: "self",
    cooldownSeconds: Math.max(cdMax, LEAST_SUMMONING_SECONDS),
    actions,
  };
}

/** It heals its master, unless it is killed first. */
function summonMorsel(casting: Casting): Draft {
  const { name = ours("Slimy Offspring"), cell = 60, cdMax = 0, source, translating } = casting;
  const meal = translating.lore.addAbility({
    name: ours("Feed"),
    aim: "ally",
    hits: ["self", "allies"],
    rangeTiles: 8,
    castSeconds: MEAL.seconds,
    cooldownSeconds: LEAST_SUMMONING_SECONDS,
    actions: [{ type: "heal", percent: MEAL.percent }],
    source,
  });
  describe(name, { ...casting, cell }, ({ level }) => ({
    health: Math.ceil(plainMob(name, level, source).health / 2),
    spells: [],
    tactics: [tacticOf(meal)],
  }));
  return {
    name: ours("Summon Offspring"),
    aim: "self",
    cooldownSeconds: Math.max(cdMax, LEAST_SUMMONING_SECONDS),
    actions: [{ type: "summon", mob: name, count: 1, seconds: MEAL.seconds + 2 }],
  };
}

function describe(
  name: string,
  { sheetName, cell, source, translating }: Casting,
  own: (master: MobDefinition) => Partial<MobDefinition>,
): void {
  const { map, drawing, minions } = translating;
  const gid = cell === undefined ? undefined : map.gidOf(sheetName, cell);
  const look = gid === undefined ? undefined : drawing.lookOf(gid);
  if (minions.has(name)) return;
  minions.set(name, (master) => ({
    ...plainMob(name, master.level, source),
    ...(look && { look }),
    faction: master.faction,
    isMinion: true,
    ...own(master),
  }));
}
