import { WebGLRenderer } from "pixi.js";
import type { ClientZone } from "../../shared/client/index.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { COLORS } from "../colors.ts";
import { middleOf } from "./box.ts";
import { Camera } from "./camera.ts";
import { Lie } from "./lie.ts";
import { withCovers } from "./map/covers.ts";
import { TileArt } from "./map/tile-art.ts";
import type { Outlook } from "./outlook.ts";
import { Props } from "./props.ts";
import { Scene } from "./scene.ts";

/** The canvas, and the scene that is on it. Positions that it takes and gives are in CSS pixels. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly camera = new Camera();
  scene: Scene | undefined;
  readonly #props: Props;

  static async create(canvas: HTMLCanvasElement): Promise<Stage> {
    const renderer = new WebGLRenderer();
    const [props] = await Promise.all([
      Props.load(),
      renderer.init({
        canvas,
        background: COLORS.ink,
        roundPixels: true,
        // Pixi's own pointer events and accessibility layer: the page has its own.
        skipExtensionImports: true,
      }),
    ]);
    return new Stage(renderer, props);
  }

  constructor(renderer: WebGLRenderer, props: Props) {
    this.renderer = renderer;
    this.#props = props;
  }

  /** Loads a zone's art. Nothing of it is seen until it is shown. */
  async prepare(
    zone: ClientZone,
    urlOf: (source: string) => string,
    onProgress: (share: number) => void,
  ): Promise<Scene> {
    const lie = new Lie(zone);
    const art = await TileArt.load(withCovers(zone.payload), lie, urlOf, onProgress);
    return new Scene({ zone, lie, art }, this.#props);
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
