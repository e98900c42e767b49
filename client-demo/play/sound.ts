import type { GameClient } from "../../shared/client/index.ts";
import { distance, UNITS_PER_TILE, type Point } from "../../shared/grid/point.ts";
import type { Cue } from "../../shared/protocol/face.ts";
import { dress } from "../face.ts";
import { trappingsOf } from "../trappings.ts";
import type { Hud } from "./hud.ts";
import { recall, remember } from "./memory.ts";
import { Voices, type Placing } from "./voices.ts";

export type Channel = "music" | "effects" | "interface";

const USUAL_VOLUMES: Record<Channel, number> = { music: 0.4, effects: 1, interface: 1 };

/** A sound is at its full volume this near, and fades to nothing this far. */
const EARSHOT_TILES = { near: 2, far: 16 };

/** A sound that comes later than this after its cause would only confuse. */
const FRESH_MS = 600;

/** How much a loop's volume moves with each update, so that it fades in and out. */
const FADE_STEP = 0.06;

/** Its volume is kept here, because on an iPhone the audio's own stays at 1. */
interface Loop {
  audio: HTMLAudioElement;
  volume: number;
}

/** The zone's music and sounds, and those of the game's moments. */
export class Sound {
  isMuted = recall().isMuted;
  readonly volumes = { ...USUAL_VOLUMES, ...recall().volumes };
  readonly #client: GameClient;
  readonly #loops = new Map<string, Loop>();
  readonly #voices = new Voices();
  /** The item that the server has been asked to use. */
  #used: { id: string; atMs: number } | undefined;

  constructor(client: GameClient, hud: Hud) {
    this.#client = client;
    client.on("gained", ({ item }) => this.#cue(item === "coins" ? "coins" : "loot", "effects"));
    client.on("levelled", () => this.#cue("level", "effects"));
    client.on("quest", () => this.#cue("quest", "effects"));
    client.on("refused", () => {
      this.#used = undefined;
      this.#cue("refuse", "interface");
    });
    client.on("sheet", () => this.#soundUse());
    let open: string | undefined;
    hud.on("change", () => {
      const { panel, visit, trade } = hud.state;
      const now = panel ?? visit?.type ?? trade?.partner;
      if (now && now !== open) this.#cue("open", "interface");
      open = now;
    });
    addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button")) this.#cue("click", "interface");
    });
  }

  get hasAny(): boolean {
    const { music, sounds = [] } = this.#client.zone?.payload.ambience ?? {};
    const cues = Object.keys(dress.wardrobe.face.sounds);
    return Boolean(music?.day || music?.night) || sounds.length > 0 || cues.length > 0;
  }

  toggle(): void {
    this.isMuted = !this.isMuted;
    remember({ isMuted: this.isMuted });
    this.#loops.forEach(({ audio }) => (audio.muted = this.isMuted));
    this.#voices.hush();
  }

  /** From 0 to 1. */
  setVolume(channel: Channel, volume: number): void {
    this.volumes[channel] = volume;
    remember({ volumes: this.volumes });
    if (channel !== "music") this.#cue("click", channel);
  }

  playOnce(source: string): void {
    this.#play([source], { volume: this.volumes.effects });
  }

  /** Plays one of them, fainter from afar, and from its side of the screen. */
  playAt(sources: readonly string[] | undefined, at: Point): void {
    const { zone } = this.#client;
    if (!sources || !zone?.me) return;
    const { near, far } = EARSHOT_TILES;
    const tiles = distance(zone.me, at) / UNITS_PER_TILE;
    const share = Math.max(0, Math.min(1, (far - tiles) / (far - near)));
    const across = zone.projection.toScreen(at).x - zone.projection.toScreen(zone.me).x;
    const side = 0.8 * Math.tanh(across / zone.grid.layout.tileWidth / 6);
    this.#play(sources, { volume: share ** 2 * this.volumes.effects, side, freshMs: FRESH_MS });
  }

  /** The item's sound is played when the server has used it, and not if it refuses. */
  noteUse(id: string | undefined): void {
    this.#used = id === undefined ? undefined : { id, atMs: performance.now() };
  }

  /** Call it several times a second. */
  update(): void {
    const wanted = this.#wantedVolumes();
    for (const source of wanted.keys()) {
      if (this.#loops.has(source)) continue;
      const audio = Object.assign(new Audio(this.#client.urlOf(source)), { loop: true });
      this.#loops.set(source, { audio, volume: 0 });
    }
    this.#loops.forEach((loop, source) => {
      const gap = (wanted.get(source) ?? 0) - loop.volume;
      loop.volume = Math.max(0, loop.volume + Math.max(-FADE_STEP, Math.min(FADE_STEP, gap)));
      loop.audio.volume = loop.volume;
      if (wanted.has(source) || loop.volume > 0) return start(loop.audio);
      loop.audio.pause();
      this.#loops.delete(source);
    });
  }

  #soundUse(): void {
    const used = this.#used;
    this.#used = undefined;
    if (used && performance.now() - used.atMs < 3 * FRESH_MS)
      this.#play(trappingsOf("items", used.id).sounds, { volume: this.volumes.effects });
  }

  #cue(cue: Cue, channel: Channel): void {
    const volume = this.volumes[channel];
    this.#play(dress.wardrobe.face.sounds[cue], { volume, freshMs: FRESH_MS });
  }

  #play(sources: readonly string[] | undefined, placing: Placing): void {
    const source = sources?.[Math.floor(Math.random() * sources.length)];
    if (source && !this.isMuted) void this.#voices.play(this.#client.urlOf(source), placing);
  }

  #wantedVolumes(): Map<string, number> {
    const volumes = new Map<string, number>();
    const { zone, status } = this.#client;
    if (!zone?.me || this.isMuted || status === "closed") return volumes;
    const { music, sounds } = zone.payload.ambience;
    const tune = music[zone.time] || music.day;
    if (tune && this.volumes.music > 0) volumes.set(tune, this.volumes.music);
    for (const sound of sounds) {
      const share = 1 - distance(zone.me, sound) / UNITS_PER_TILE / sound.radiusTiles;
      const volume = share * this.volumes.effects;
      if (sound.source && volume > (volumes.get(sound.source) ?? 0))
        volumes.set(sound.source, volume);
    }
    return volumes;
  }
}

/** Browsers refuse until the player has touched the page. A loop is tried again by the next update. */
function start(audio: HTMLAudioElement): void {
  if (audio.paused && !audio.error) audio.play().catch(() => {});
}
