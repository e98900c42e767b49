import Phaser from "phaser";
import { GameClient, Refused, Sketch, Wardrobe, type Figure, type Stamp } from "zonekeep/client";

const TILES_ACROSS = 24;
const LABEL = { fontFamily: "sans-serif", fontSize: 12, stroke: "black", strokeThickness: 3 };

const query = new URLSearchParams(location.search);
const name = query.get("name") ?? "Guest";
const client = new GameClient(query.get("server") ?? "http://127.0.0.1:2567");

class Play extends Phaser.Scene {
  sketch: Sketch | undefined;
  figures: Figure[] = [];
  readonly #requested = new Set<string>();
  readonly #images: Phaser.GameObjects.Image[] = [];
  readonly #labels: Phaser.GameObjects.Text[] = [];
  #bars!: Phaser.GameObjects.Graphics;
  #keys: Partial<Phaser.Types.Input.Keyboard.CursorKeys> = {};

  create(): void {
    this.#bars = this.add.graphics().setDepth(1);
    this.#keys = this.input.keyboard?.createCursorKeys() ?? {};
    this.input.on("pointerdown", (pointer: Phaser.Input.Pointer) => this.#click(pointer));
    // This comes on entering, after each portal, and when the zone's files change.
    client.on("zone", ({ zone }) => {
      Wardrobe.load(client.url, zone.payload.face).then((wardrobe) => {
        if (client.zone === zone) this.#show(new Sketch(zone, wardrobe));
      }, complain);
    });
    client.on("said", ({ text }) => say(text));
    client.on("refused", ({ text }) => say(text));
    client.on("gained", (gain) => say(`${gain.name} +${gain.count}`));
    client.on("status", ({ status, text }) => status === "playing" || say(text ?? status));
    enter().catch(complain);
  }

  override update(): void {
    const { sketch } = this;
    if (!sketch) return;
    const { zone } = sketch;
    const now = performance.now();
    const held = (key: "left" | "right" | "up" | "down"): number =>
      this.#keys[key]?.isDown ? 1 : 0;
    const way = { x: held("right") - held("left"), y: held("down") - held("up") };
    client.steer(sketch.headingOf(way), now);

    // The player's own position is predicted, so a key moves them before the server has answered.
    const { x, y } = sketch.pixelOf(zone.positionOf(String(zone.state.you), now) ?? { x: 0, y: 0 });
    const fit = this.scale.width / (TILES_ACROSS * zone.payload.layout.tileWidth);
    const zoom = fit < 0.75 ? 0.5 : Math.round(fit);
    const camera = this.cameras.main.setZoom(zoom).centerOn(Math.round(x), Math.round(y));
    const [across, down] = [camera.displayWidth / 2, camera.displayHeight / 2];
    const view = { left: x - across, top: y - down, right: x + across, bottom: y + down };

    const { stamps, figures } = sketch.draw(view, now);
    this.figures = figures;
    for (const each of [...this.#images, ...this.#labels]) each.setVisible(false);
    stamps.forEach((stamp, index) => this.#stamp(stamp, index));
    this.#bars.clear();
    figures
      .filter(({ entity }) => entity.kind === "player" || entity.kind === "mob")
      .forEach((figure, index) => this.#label(figure, index, zoom));
  }

  #show(sketch: Sketch): void {
    const { layout, scenery, banner } = sketch.zone.payload;
    this.sketch = sketch;
    this.cameras.main.setBackgroundColor(scenery.background ?? 0);
    say(banner.name);
    // A tile with no art is the shape of a cell, tinted.
    const { tileWidth: width, tileHeight: height } = layout;
    const corners = sketch.outline.map(
      ({ x, y }) => new Phaser.Math.Vector2(x + width / 2, y + height / 2),
    );
    if (this.textures.exists("cell")) this.textures.remove("cell");
    const pen = this.make.graphics({}, false).fillStyle(0xffffff).fillPoints(corners, true);
    pen.generateTexture("cell", width, height).destroy();
  }

  /** Phaser draws these in the order that they were made, which is the order of the stamps. */
  #stamp(stamp: Stamp, index: number): void {
    const image = (this.#images[index] ??= this.add.image(0, 0, "cell"));
    const key = stamp.image?.source ?? "cell";
    if (!this.textures.exists(key)) return stamp.image && this.#request(stamp.image);
    const texture = this.textures.get(key);
    const { frame } = stamp;
    const part = frame ? [frame.x, frame.y, frame.width, frame.height].join() : "__BASE";
    if (frame && !texture.has(part))
      texture.add(part, 0, frame.x, frame.y, frame.width, frame.height);
    image.setTexture(key, part).setOrigin(stamp.anchor).setPosition(stamp.x, stamp.y);
    image.setScale(stamp.scaleX, stamp.scaleY).setAngle(stamp.degrees);
    image.setTint(stamp.tint).setAlpha(stamp.opacity).setVisible(true);
  }

  /** Fetches an image when it is first wanted, and clears the colour that stands for transparent. */
  #request({ source, transparent }: NonNullable<Stamp["image"]>): void {
    if (this.#requested.has(source)) return;
    this.#requested.add(source);
    const picture = Object.assign(new Image(), { crossOrigin: "", src: client.urlOf(source) });
    picture.decode().then(() => {
      const canvas = this.textures.createCanvas(source, picture.width, picture.height);
      if (!canvas) return;
      const pixels = canvas.draw(0, 0, picture).imageData;
      const bytes = new DataView(pixels.data.buffer);
      for (let at = 0; transparent !== undefined && at < bytes.byteLength; at += 4)
        if (bytes.getUint32(at) >>> 8 === transparent) bytes.setUint32(at, 0);
      canvas.putData(pixels, 0, 0).refresh();
    }, complain);
  }

  #label({ entity, box }: Figure, index: number, zoom: number): void {
    const label = (this.#labels[index] ??= this.add.text(0, 0, "", LABEL).setDepth(1));
    const [x, y, unit] = [(box.left + box.right) / 2, box.top, 1 / zoom];
    label
      .setText(entity.name)
      .setOrigin(0.5, 1)
      .setScale(unit)
      .setPosition(x, y - 4 * unit);
    label.setVisible(true);
    const bar = (color: number, share: number): unknown =>
      this.#bars
        .fillStyle(color)
        .fillRect(x - 16 * unit, y - 4 * unit, 32 * unit * share, 3 * unit);
    bar(0x000000, 1);
    bar(entity.stance === "hostile" ? 0xe04040 : 0x50c050, entity.health / entity.maxHealth);
  }

  /** The server knows whether that means to attack, talk, pick up or gather. */
  #click(pointer: Phaser.Input.Pointer): void {
    if (!this.sketch) return;
    const { x, y } = this.cameras.main.getWorldPoint(pointer.x, pointer.y);
    const clicked = this.figures.find(
      ({ entity, box }) =>
        entity !== client.zone?.me &&
        x >= box.left &&
        x < box.right &&
        y >= box.top &&
        y < box.bottom,
    );
    if (clicked) client.send({ type: "interact", target: clicked.id });
    else client.send({ type: "walk", ...this.sketch.groundAt({ x, y }) });
  }
}

/** Resumes the character that this browser has made under that name, or makes a guest. */
async function enter(): Promise<void> {
  const key = `token of ${name} at ${client.url}`;
  const token = localStorage.getItem(key);
  await client.enter(token ? { token } : { name }).catch((error: unknown) => {
    if (!(error instanceof Refused && error.status === 401)) throw error;
    return client.enter({ name });
  });
  localStorage.setItem(key, client.token ?? "");
}

function say(text: string): void {
  document.querySelector("output")?.replaceChildren(text);
}

function complain(error: unknown): void {
  say(`${client.url}: ${String(error)}`);
}

const scale = { mode: Phaser.Scale.RESIZE };
const game = new Phaser.Game({ scene: Play, scale, pixelArt: true, audio: { noAudio: true } });

// To look into from the browser's console.
Object.assign(globalThis, { client, game });
