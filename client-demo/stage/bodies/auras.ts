import { Container } from "pixi.js";
import { trappingsOf } from "../../trappings.ts";
import type { Costumes, Fitting } from "./costumes.ts";
import { Doll } from "./doll.ts";

/** The looks of the effects on an entity, which are drawn over it. */
export class Auras extends Container {
  readonly #costumes: Costumes;
  readonly #shown = new Map<string, { doll: Doll; fitting: Fitting; sinceMs: number }>();
  #effects = "";

  constructor(costumes: Costumes) {
    super();
    this.#costumes = costumes;
  }

  show(effects: string, foot: number, angle: number, nowMs: number): void {
    if (effects !== this.#effects) this.#change(effects, nowMs);
    this.y = foot;
    this.#shown.forEach(({ doll, fitting: { costume }, sinceMs }) => {
      if (costume) doll.pose(costume, "stand", angle, nowMs - sinceMs);
    });
  }

  #change(effects: string, sinceMs: number): void {
    this.#effects = effects;
    const looks = effects.split(",").flatMap((name) => trappingsOf("effects", name).look ?? []);
    this.#shown.forEach(({ doll }, look) => {
      if (looks.includes(look)) return;
      doll.destroy({ children: true });
      this.#shown.delete(look);
    });
    for (const look of looks) {
      if (this.#shown.has(look)) continue;
      const [doll, fitting] = [this.addChild(new Doll()), this.#costumes.named(look)];
      this.#shown.set(look, { doll, fitting, sinceMs });
    }
  }
}
