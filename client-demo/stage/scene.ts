import { Container, type Renderer } from "pixi.js";
import { COLORS } from "../colors.ts";
import { Cast } from "./bodies/cast.ts";
import type { Camera } from "./camera.ts";
import { Effects } from "./effects/effects.ts";
import { Sights } from "./effects/markings.ts";
import { Night } from "./effects/night.ts";
import { XRay } from "./effects/x-ray.ts";
import { MapView } from "./map/map-view.ts";
import type { Outlook } from "./outlook.ts";
import type { Props } from "./props.ts";
import type { Setting } from "./setting.ts";

/** After a longer gap, as in a hidden tab, effects go on from where they were. */
const MAX_FRAME_MS = 250;

/** The whole picture of one zone. It owns that zone's textures. */
export class Scene {
  readonly setting: Setting;
  readonly cast: Cast;
  readonly effects: Effects;
  readonly xRay: XRay;
  readonly sights: Sights;
  readonly #map: MapView;
  readonly #night: Night;
  /** In map pixels, under the night and over it; and in CSS pixels. */
  readonly #world = new Container({ isRenderGroup: true });
  readonly #bright = new Container({ isRenderGroup: true });
  readonly #page = new Container({ isRenderGroup: true });
  readonly #root = new Container();
  #drawnAt: number | undefined;

  constructor(setting: Setting, props: Props) {
    this.setting = setting;
    this.#map = new MapView(setting);
    this.#night = new Night(setting, props);
    this.effects = new Effects(setting, props);
    this.xRay = new XRay(setting);
    this.sights = new Sights(setting.lie);
    const { below, among, above } = this.#map;
    this.cast = new Cast(setting, props, among, this.effects);
    this.#world.addChild(below, this.effects.ground, among, above);
    this.#bright.addChild(this.effects.air, this.sights, this.xRay);
    this.#page.addChild(this.cast.plates, this.effects.page);
    this.#root.addChild(this.#world, this.#night.veil, this.#bright, this.#page);
  }

  draw(renderer: Renderer, camera: Camera, outlook: Outlook, nowMs: number): void {
    const { zone, lie, art } = this.setting;
    if (this.#drawnAt === undefined && zone.me) camera.follow(lie.pixelOf(zone.me), lie);
    const elapsedMs = Math.max(0, Math.min(MAX_FRAME_MS, nowMs - (this.#drawnAt ?? nowMs)));
    this.#drawnAt = nowMs;

    this.cast.move(camera, outlook, nowMs);
    if (this.cast.own) camera.follow(this.cast.own.pixel, lie);
    for (const part of [this.#world, this.#bright]) {
      part.position.set(camera.x, camera.y);
      part.scale.set(camera.zoom);
    }
    this.#page.scale.set(camera.density);

    this.#map.update(camera, nowMs, elapsedMs);
    this.cast.draw(camera, outlook, nowMs);
    this.effects.update(camera, elapsedMs);
    this.sights.show(outlook.preview);
    this.xRay.update(camera, nowMs);
    this.#night.update(renderer, camera, this.cast, nowMs, elapsedMs);
    renderer.background.color = art.scenery.background ?? COLORS.ink;
    renderer.render(this.#root);
    this.setting.costumes.sweep(nowMs);
  }

  destroy(): void {
    this.#root.destroy({ children: true, context: true });
    this.#night.destroy();
    this.setting.art.destroy();
    this.setting.costumes.destroy();
  }
}
