import type { GameClient } from "../../shared/client/index.ts";
import type { Policy } from "../../shared/policy/policy.ts";

/** Sends a policy's next moves. Answers false, and sends nothing, once either of the two is dead or gone. */
export function fightOn(client: GameClient, policy: Policy, foeId: number): boolean {
  const { zone, sheet, vitals } = client;
  const [me, foe] = [zone?.me, zone?.state.entities.get(String(foeId))];
  if (!zone || !sheet || !me?.health || !foe?.health) return false;
  const { grid, tickRate, state } = zone;
  const entities = [...state.entities.values()];
  const view = { grid, tick: state.tick, tickRate, sheet, vitals, me, entities, foe, foeId };
  for (const move of policy.decide(view)) client.send(move);
  return true;
}
