import type { Point } from "../../shared/grid/point.ts";
import type { OwnedItem } from "../../shared/protocol/items.ts";
import type { EntityView } from "../../shared/protocol/state.ts";
import { COLORS } from "../colors.ts";
import { say } from "../face.ts";
import type { Game } from "./game.ts";
import { entitiesNear, foesInSight, isFoe } from "./sides.ts";

/* What a player can do, whether by key, mouse, finger or button. */

export function walkTo({ caster, client, hud, stage }: Game, { x, y }: Point): void {
  caster.cancel();
  client.send({ type: "walk", x: Math.max(0, x), y: Math.max(0, y) });
  stage.scene?.effects.ripple({ x, y });
  hud.set({ chosenPlayer: undefined, reading: undefined });
}

export function actOn(game: Game, id: string): void {
  const { caster, client, hud } = game;
  const entity = client.zone?.state.entities.get(id);
  if (!entity) return;
  const isFought = isFoe(game, entity);
  const isGreeted = entity.kind === "player" && !isFought;
  hud.set({ chosenPlayer: isGreeted ? id : undefined, reading: undefined });
  if (isGreeted) return;
  // A cast that waits to reach this very foe goes on waiting.
  if (id !== caster.aim.foe?.[0]) caster.cancel();
  caster.aim.choose(isFought && client.sheet?.abilities ? id : undefined);
  client.send({ type: "interact", target: Number(id) });
}

export function attackNearest(game: Game): void {
  const foes = foesInSight(game, game.client.sheet?.attack?.rangeTiles);
  const [id] = foes.find(([each]) => each === game.caster.aim.foe?.[0]) ?? foes[0] ?? [];
  if (id) actOn(game, id);
  else game.hud.toast(say("There is nothing near to fight."), COLORS.paper);
}

export function useNearest(game: Game): void {
  const isUsable = (entity: EntityView): boolean =>
    ["loot", "node", "hotspot", "mob"].includes(entity.kind) && !isFoe(game, entity);
  const near = entitiesNear(game.client.zone).filter(([, entity]) => isUsable(entity));
  // Loot first, while it fits: after a fight, that is what the key is pressed for.
  const { bag = [], bagSlots = 0 } = game.client.sheet ?? {};
  const loot = near.find(([, { kind }]) => kind === "loot" && bag.length < bagSlots);
  // A follower is always the nearest, and so comes last.
  const [id] = loot ?? near.find(([, { leader }]) => !leader) ?? near[0] ?? [];
  if (id) actOn(game, id);
  else game.hud.toast(say("There is nothing near to use."), COLORS.paper);
}

export function remedyOf({ client }: Game): OwnedItem | undefined {
  return client.sheet?.bag.find((item) => item.heals);
}

/** One that casts an ability is aimed as that ability is. */
export function useItem(game: Game, { id, key, slot, facts }: OwnedItem): void {
  const { caster, client, hud, sound } = game;
  sound.noteUse(id);
  const ability = client.sheet?.abilities?.find(
    ({ aim, consumes }) => aim !== "self" && consumes.some(({ item }) => item === id),
  );
  if (slot || !facts || !ability) return client.send({ type: "use", key });
  hud.set({ panel: undefined });
  if (ability.aim === "ground" || ability.aim === "direction") caster.arm(ability);
  else caster.cast(ability, undefined);
}

export function heal(game: Game): void {
  const remedy = remedyOf(game);
  game.sound.noteUse(remedy?.id);
  if (remedy) game.client.send({ type: "use", key: remedy.key });
  else game.hud.toast(say("You have nothing that heals."), COLORS.harm);
}

export function toggleSound({ sound, hud }: Game): void {
  sound.toggle();
  hud.redraw();
}

/** Closes whatever is uppermost; with nothing open, opens the menu. */
export function back(game: Game): void {
  const { caster, client, hud } = game;
  const { chosenPlayer, reading, invitation, panel, trade, visit, isHelping } = hud.state;
  if (caster.armed) caster.cancel();
  else if (chosenPlayer || reading) hud.set({ chosenPlayer: undefined, reading: undefined });
  else if (invitation) hud.set({ invitation: undefined });
  else if (panel) hud.toggle(panel);
  else if (trade) client.send({ type: "cancelTrade" });
  else if (visit) client.send({ type: "close" });
  else if (isHelping) game.closeHelp();
  else hud.toggle("menu");
}
