import { WebGLRenderer } from "pixi.js";
import type { ClientZone } from "../../shared/client/index.ts";
import { Lie } from "../../shared/client/lie.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { COLORS } from "../colors.ts";
import { dress } from "../face.ts";
import { Costumes } from "./bodies/costumes.ts";
import { middleOf } from "./box.ts";
import { Camera } from "./camera.ts";
import { withCovers } from "./map/covers.ts";
import { TileArt } from "./map/tile-art.ts";
import type { Outlook } from "./outlook.ts";
import { Props } from "./props.ts";
import { Scene } from "./scene.ts";
import type { Setting } from "./setting.ts";

/** The canvas, and the scene that is on it. Positions that it takes and gives are in CSS pixels. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly camera = new Camera();
  scene: Scene | undefined;
  readonly #props = new Props();

  static async create(canvas: HTMLCanvasElement): Promise<Stage> {
    const renderer = new WebGLRenderer();
    await renderer.init({
      canvas,
      background: COLORS.ink,
      roundPixels: true,
      // Pixi's own pointer events and accessibility layer: the page has its own.
      skipExtensionImports: true,
    });
    return new Stage(renderer);
  }

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
  }

  /** Loads a zone's art. Nothing of it is seen until it is shown. */
  async prepare(
    zone: ClientZone,
    urlOf: (source: string) => string,
    hear: Setting["hear"],
    onProgress: (share: number) => void,
  ): Promise<Scene> {
    const lie = new Lie(zone);
    const costumes = new Costumes(dress.wardrobe, lie, urlOf);
    const fittings = (zone.payload.looks ?? []).map((name) => costumes.keep(name));
    const own = zone.me && costumes.of(zone.me);
    const looks = [...fittings, ...(own ? [own] : [])];
    const done = { tiles: 0, looks: 0 };
    const note = (change: Partial<typeof done>): void => {
      Object.assign(done, change);
      onProgress((done.tiles + done.looks / Math.max(1, looks.length)) / 2);
    };
    const [art] = await Promise.all([
      TileArt.load(withCovers(zone.payload), lie, urlOf, (tiles) => note({ tiles })),
      ...looks.map(({ loaded }) => loaded.then(() => note({ looks: done.looks + 1 }))),
    ]);
    // The player may have come into the state meanwhile.
    if (zone.me) await costumes.of(zone.me)?.loaded;
    return new Scene({ zone, lie, art, costumes, hear }, this.#props);
  }

  show(scene: Scene): void {
    this.scene?.destroy();
    this.scene = scene;
  }

  draw(outlook: Outlook, nowMs: number): void {
    const { camera, renderer, scene } = this;
    if (!scene) return;
    camera.density = devicePixelRatio;
    camera.width = Math.round(innerWidth * camera.density);
    camera.height = Math.round(innerHeight * camera.density);
    if (renderer.width !== camera.width || renderer.height !== camera.height)
      renderer.resize(camera.width, camera.height);
    scene.xRay.visible = outlook.isXRayed;
    scene.draw(renderer, camera, outlook, nowMs);
  }

  entityAt(page: Pixel, slack: number): string | undefined {
    const { camera } = this;
    return this.scene?.cast.entityAt(camera.toMap(page), (slack * camera.density) / camera.zoom);
  }

  groundAt(page: Pixel): Point | undefined {
    return this.scene?.setting.lie.groundAt(this.camera.toMap(page));
  }

  /** The middle of an entity's picture, if it has one just now. */
  placeOf(id: string): Pixel | undefined {
    const figure = this.scene?.cast.members.get(id)?.figure;
    return figure && this.camera.toPage(middleOf(figure.box));
  }
}
