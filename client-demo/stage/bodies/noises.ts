import type { EntityView } from "../../../shared/protocol/state.ts";
import { dress } from "../../face.ts";
import { trappingsOf } from "../../trappings.ts";
import type { Setting } from "../setting.ts";
import type { Figure } from "./figure.ts";

/** Which sound each thing that happens to an entity makes. */
export class Noises {
  readonly #hear: Setting["hear"];
  /** When each caster's ability was last heard. Its swing and its missile are then not heard again. */
  readonly #heard = new Map<string, { ability: string; untilMs: number }>();

  constructor({ hear }: Setting) {
    this.#hear = hear;
  }

  /** The look's own sound, or else the world's. */
  pose({ costume, entity }: Figure, pose: "attack" | "cast" | "hurt" | "die"): void {
    this.#hear(costume?.look.sounds?.[pose] ?? dress.wardrobe.face.sounds[pose], entity);
  }

  /** Answers whether the ability has a sound. `by` is its caster, or its missile, which has the same name. */
  ability(ability: string, by: EntityView, nowMs: number, echoMs = 0): boolean {
    const { sounds } = trappingsOf("abilities", ability);
    if (!sounds?.length) return false;
    this.#heard.forEach(({ untilMs }, name) => nowMs > untilMs && this.#heard.delete(name));
    if (this.#heard.get(by.name)?.ability === ability && echoMs === 0) return true;
    this.#heard.set(by.name, { ability, untilMs: nowMs + echoMs });
    this.#hear(sounds, by);
    return true;
  }

  /** `ability` is empty where it is not known. */
  swing(figure: Figure, ability: string, nowMs: number, echoMs?: number): void {
    if (this.ability(ability, figure.entity, nowMs, echoMs)) return;
    if (this.#heard.get(figure.entity.name)?.untilMs !== nowMs) this.pose(figure, "attack");
  }

  /** Of those that it did not have `before`. */
  effects(entity: EntityView, before = ""): void {
    const old = before.split(",");
    for (const name of entity.effects?.split(",") ?? [])
      if (!old.includes(name)) this.#hear(trappingsOf("effects", name).sounds, entity);
  }
}
