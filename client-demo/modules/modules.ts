import type { GameClient, Ui } from "../../shared/client/index.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { EntityView } from "../../shared/protocol/state.ts";
import { dress } from "../face.ts";
import type { Hud } from "../play/hud.ts";
import type { Stage } from "../stage/stage.ts";
import { Module } from "./module.ts";
import { uiFor } from "./ui.ts";

type Fields = Partial<Record<string, Record<string, string | number | boolean>>>;

/** A module, and how it puts a text into the player's language. */
export interface Running {
  module: Module;
  say: Ui["say"];
}

/** The plugins' client modules, kept as the world's face lists them. */
export class Modules {
  readonly #client: GameClient;
  readonly #hud: Hud;
  readonly #byPlugin = new Map<string, Running>();
  readonly #fields = new WeakMap<EntityView, { json: string; fields: Fields }>();
  #pen: CanvasRenderingContext2D | null = null;

  constructor(client: GameClient, hud: Hud) {
    this.#client = client;
    this.#hud = hud;
    client.on("plugin", (event) => this.#byPlugin.get(event.plugin)?.module.hear(event));
    dress.on("words", () => this.#follow());
    addEventListener("error", ({ error }) => this.#blame(error));
    addEventListener("unhandledrejection", ({ reason }) => this.#blame(reason));
    this.#follow();
  }

  get running(): Running[] {
    return [...this.#byPlugin.values()].filter(({ module }) => !module.signal.aborted);
  }

  keyFor(code: string): (() => void) | undefined {
    return this.running.map(({ module }) => module.keys.get(code)).find(Boolean);
  }

  readonly labelOf = (entity: EntityView): string => {
    const { fields: json } = entity;
    if (!json) return "";
    if (this.#fields.get(entity)?.json !== json)
      this.#fields.set(entity, { json, fields: JSON.parse(json) as Fields });
    return this.running
      .flatMap(({ module }) => {
        const own = this.#fields.get(entity)?.fields[module.plugin];
        return own ? module.labels.map((labelOf) => labelOf(own, entity)) : [];
      })
      .filter(Boolean)
      .join(" ");
  };

  /** On a canvas of its own over the stage's, which is there only while a module draws. */
  draw({ camera, scene }: Stage): void {
    const painters = this.running.flatMap(({ module }) => module.painters);
    if (painters.length === 0 || !scene) {
      this.#pen?.canvas.remove();
      this.#pen = null;
      return;
    }
    const pen = (this.#pen ??= addCanvas());
    if (!pen) return;
    // Setting the size also clears it, and undoes whatever a module has left set.
    Object.assign(pen.canvas, { width: camera.width, height: camera.height });
    const toScreen = (point: Point): Point => {
      const { members } = scene.cast;
      const drawn = "kind" in point && [...members.values()].find((m) => m.figure.entity === point);
      return camera.toPage(drawn ? drawn.figure.pixel : scene.setting.lie.pixelOf(point));
    };
    for (const paint of painters) {
      pen.save();
      pen.setTransform(camera.density, 0, 0, camera.density, 0, 0);
      paint(pen, toScreen);
      pen.restore();
    }
  }

  /** A module whose file has changed is stopped, and the new one started. */
  #follow(): void {
    const listed = Object.entries(dress.wardrobe.face.modules);
    const urls = new Map(listed.map(([plugin, source]) => [plugin, this.#client.urlOf(source)]));
    for (const [plugin, { module }] of this.#byPlugin) {
      if (urls.get(plugin) === module.url) continue;
      module.stop();
      this.#byPlugin.delete(plugin);
    }
    for (const [plugin, url] of urls) {
      if (this.#byPlugin.has(plugin)) continue;
      const module = new Module(plugin, url);
      const ui = uiFor(module, this.#client, this.#hud);
      module.signal.addEventListener("abort", () => this.#putAway(module));
      this.#byPlugin.set(plugin, { module, say: (...said) => module.guard(ui.say)(...said) ?? "" });
      void module.start(ui);
    }
  }

  #putAway({ panels }: Module): void {
    if (panels.some(({ id }) => id === this.#hud.state.panel)) this.#hud.set({ panel: undefined });
    this.#hud.redraw();
  }

  /** Of what a module's own timer throws, the browser names only the file, which is a hash. */
  #blame(error: unknown): void {
    for (const { module } of this.#byPlugin.values())
      if (error instanceof Error && error.stack?.includes(module.url)) module.report(error);
  }
}

function addCanvas(): CanvasRenderingContext2D | null {
  const canvas = Object.assign(document.createElement("canvas"), { id: "drawings" });
  document.getElementById("stage")?.after(canvas);
  return canvas.getContext("2d");
}
