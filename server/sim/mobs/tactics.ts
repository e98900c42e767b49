import { isWithinTiles } from "../../../shared/grid/point.ts";
import { idOf, type Ability, type Tactic } from "../../content/lore.ts";
import { aimOf } from "../abilities/aiming.ts";
import { cast, whyNot } from "../abilities/casting.ts";
import { RECOVERY_SECONDS } from "../combat/attacks.ts";
import { fightersNear, sideOf } from "../combat/sides.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import { fighterWithId } from "../state/presence.ts";
import { allHold } from "../state/scripts.ts";
import { isDue, ticksIn, type Zone } from "../state/zone.ts";
import { afflictionOf } from "../stats/effects.ts";
import { NOTICE_SECONDS } from "./rest.ts";

/** Each mob in a fight casts the first of its abilities that it can, and that would be of use. */
export function chooseAbilities(zone: Zone): void {
  for (const mob of zone.rules.lore.abilities.size > 0 ? zone.awake : []) {
    const { tactics } = mob.definition;
    if (
      !tactics ||
      mob.health === 0 ||
      mob.vitals?.cast ||
      zone.tick < mob.readyAt ||
      !isDue(zone, mob.id, NOTICE_SECONDS)
    )
      continue;
    const foe = mob.mood === "chasing" ? fighterWithId(zone, mob.target) : undefined;
    if (mob.mood !== "returning" && tactics.some((tactic) => tryTactic(zone, mob, tactic, foe)))
      mob.readyAt = zone.tick + ticksIn(zone, RECOVERY_SECONDS);
  }
}

function tryTactic(zone: Zone, mob: Mob, tactic: Tactic, foe: Fighter | undefined): boolean {
  const ability = zone.rules.lore.abilities.get(idOf(tactic.ability));
  // A healer heals whoever needs it, in its own fight or not.
  if (
    !ability ||
    !(foe ?? (ability.aim === "ally" && heals(ability))) ||
    whyNot(zone, mob, ability)
  )
    return false;
  const isFit = (each: Fighter): boolean => allHold(zone, each, tactic.targetConditions);
  const target = candidatesFor(zone, mob, ability, foe).find(isFit);
  return (
    target !== undefined &&
    allHold(zone, mob, tactic.conditions) &&
    !cast(zone, mob, ability, { target: target.id })
  );
}

function candidatesFor(
  zone: Zone,
  mob: Mob,
  ability: Ability,
  foe: Fighter | undefined,
): Fighter[] {
  const { aim, rangeTiles, radiusTiles, hits } = ability;
  const canAimAt = (each: Fighter): boolean =>
    typeof aimOf(zone, mob, ability, { target: each.id }) !== "string";
  if (aim === "ally") {
    return fightersNear(zone, mob, rangeTiles)
      .filter(
        (each) =>
          sideOf(zone, { caster: mob.id, isPlayers: false }, each) !== "foes" &&
          canAimAt(each) &&
          wouldHelp(ability, each),
      )
      .sort((a, b) => a.health / a.maxHealth - b.health / b.maxHealth);
  }
  const isOnItself = aim === "self" && (radiusTiles === 0 || !hits.includes("foes"));
  if (isOnItself) return wouldHelp(ability, mob) ? [foe ?? mob] : [];
  return foe && isWithinTiles(mob, foe, aim === "self" ? radiusTiles : rangeTiles) && canAimAt(foe)
    ? [foe]
    : [];
}

function heals({ actions }: Ability): boolean {
  return actions.some(({ type }) => type === "heal");
}

/** Not to heal the whole, or to give an effect to one who has it. */
function wouldHelp({ actions }: Ability, fighter: Fighter): boolean {
  return actions.some((action) => {
    if (action.type === "heal") return fighter.health < fighter.maxHealth;
    if (action.type === "effect") return !afflictionOf(fighter, action.effect);
    return action.type !== "say" && action.type !== "sound";
  });
}

/** How near it goes to its foe: for its first spell, or else for the shortest of its attacks. */
export function reachOf(zone: Zone, { definition }: Mob): number | undefined {
  const { spells, tactics } = definition;
  if (spells[0] || !tactics) return spells[0]?.rangeTiles;
  const ranges = tactics.flatMap(({ ability: name }) => {
    const ability = zone.rules.lore.abilities.get(idOf(name));
    if (!ability || ability.aim === "ally") return [];
    return ability.aim === "self" ? ability.radiusTiles || [] : ability.rangeTiles;
  });
  return ranges.length > 0 ? Math.min(...ranges) : undefined;
}
