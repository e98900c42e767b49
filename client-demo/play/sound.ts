import type { GameClient } from "../../shared/client/index.ts";
import { distance, UNITS_PER_TILE } from "../../shared/grid/point.ts";
import { recall, remember } from "./memory.ts";

const MUSIC_VOLUME = 0.4;

/** How much a loop's volume moves with each update, so that it fades in and out. */
const FADE_STEP = 0.06;

/** Its volume is kept here, because on an iPhone the audio's own stays at 1. */
interface Loop {
  audio: HTMLAudioElement;
  volume: number;
}

/** The zone's music and sounds. */
export class Sound {
  isMuted = recall().isMuted;
  readonly #client: GameClient;
  readonly #loops = new Map<string, Loop>();

  constructor(client: GameClient) {
    this.#client = client;
  }

  get hasAny(): boolean {
    const { music, sounds = [] } = this.#client.zone?.payload.ambience ?? {};
    return Boolean(music?.day || music?.night) || sounds.length > 0;
  }

  toggle(): void {
    this.isMuted = !this.isMuted;
    remember({ isMuted: this.isMuted });
    this.#loops.forEach(({ audio }) => (audio.muted = this.isMuted));
  }

  playOnce(source: string): void {
    if (!this.isMuted && source) start(new Audio(this.#client.urlOf(source)));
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

  #wantedVolumes(): Map<string, number> {
    const volumes = new Map<string, number>();
    const { zone, status } = this.#client;
    if (!zone?.me || this.isMuted || status === "closed") return volumes;
    const { music, sounds } = zone.payload.ambience;
    const tune = music[zone.time] || music.day;
    if (tune) volumes.set(tune, MUSIC_VOLUME);
    for (const sound of sounds) {
      const volume = 1 - distance(zone.me, sound) / UNITS_PER_TILE / sound.radiusTiles;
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
