import { Container, RenderTexture, Sprite, type Renderer } from "pixi.js";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { colorOf } from "../../colors.ts";
import type { Cast } from "../bodies/cast.ts";
import { contains, grown } from "../box.ts";
import type { Camera } from "../camera.ts";
import { tinted, type Props } from "../props.ts";
import type { Setting } from "../setting.ts";

/** What is left of each colour where no light reaches. */
const MOONLIGHT = [0.4, 0.44, 0.66];
const LANTERN = { color: 0xb89458, radiusTiles: 5 };
const DUSK_MS = 2500;

/** Light is soft, so it is drawn this many times smaller than the screen. */
const COARSENESS = 6;

function isDark({ zone }: Setting): boolean {
  return zone.time === "night" && !zone.payload.ambience.staysLit;
}

/** Darkness with pools of light in it, multiplied over the world. */
export class Night {
  readonly veil: Sprite;
  readonly #setting: Setting;
  readonly #props: Props;
  readonly #texture = RenderTexture.create({ width: 1, height: 1, dynamic: true });
  readonly #pools = new Container<Sprite>();
  #darkness: number;

  constructor(setting: Setting, props: Props) {
    this.#setting = setting;
    this.#props = props;
    this.#darkness = isDark(setting) ? 1 : 0;
    this.veil = new Sprite({ texture: this.#texture, blendMode: "multiply", scale: COARSENESS });
  }

  update(renderer: Renderer, camera: Camera, cast: Cast, nowMs: number, elapsedMs: number): void {
    const { zone, lie } = this.#setting;
    const change = (isDark(this.#setting) ? elapsedMs : -elapsedMs) / DUSK_MS;
    this.#darkness = Math.max(0, Math.min(1, this.#darkness + change));
    this.veil.visible = this.#darkness > 0;
    if (!this.veil.visible) return;

    const { view, zoom } = camera;
    let lit = 0;
    const shine = (at: Pixel, radiusTiles: number, color: number): void => {
      const [width, height] = [radiusTiles * lie.tileRadius.x, radiusTiles * lie.tileRadius.y];
      if (!contains(grown(view, width), at)) return;
      const pool = this.#pools.children[lit++] ?? this.#pools.addChild(tinted(this.#props.glow, 0));
      const scale = zoom / COARSENESS;
      pool.position.set((at.x - view.left) * scale, (at.y - view.top) * scale);
      pool.setSize(2 * width * scale, 2 * height * scale);
      pool.tint = color;
      pool.blendMode = "add";
      pool.visible = true;
    };
    zone.payload.ambience.lights.forEach((light, index) => {
      const flicker = 1 + 0.025 * Math.sin(nowMs / 130 + index) * Math.sin(nowMs / 310 + 2 * index);
      shine(lie.pixelOf(light), light.radiusTiles * flicker, light.color);
    });
    cast.members.forEach(({ figure: { entity, pixel, shines } }) => {
      if (entity === zone.me) shine(pixel, LANTERN.radiusTiles, LANTERN.color);
      else if (entity.kind === "player") shine(pixel, LANTERN.radiusTiles / 2, LANTERN.color);
      else if (shines) shine(pixel, 1.5, colorOf(entity));
    });
    for (const spare of this.#pools.children.slice(lit)) spare.visible = false;

    this.#pools.alpha = this.#darkness;
    const target = this.#texture;
    target.resize(Math.ceil(camera.width / COARSENESS), Math.ceil(camera.height / COARSENESS));
    const clearColor = [...MOONLIGHT.map((left) => 1 + (left - 1) * this.#darkness), 1];
    renderer.render({ container: this.#pools, target, clearColor });
  }

  destroy(): void {
    this.#pools.destroy({ children: true });
    this.#texture.destroy(true);
  }
}
