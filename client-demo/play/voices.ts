/** No more than this many sounds at once, and no more than a few of any one. */
const MOST = { voices: 12, alike: 3 };

/** Two of one sound that begin closer than this would only be louder. */
const APART_MS = 50;

interface Voice {
  source: string;
  volume: number;
  sinceMs: number;
  node: AudioBufferSourceNode;
}

export interface Placing {
  /** From 0 to 1. */
  volume: number;
  /** From -1, on the left, to 1. */
  side?: number;
  /** It is dropped if it takes longer than this to load. */
  freshMs?: number;
}

/** Short sounds, each fetched and decoded once. One that cannot be is silent. */
export class Voices {
  readonly #buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  readonly #playing = new Set<Voice>();
  #context: AudioContext | undefined;

  /** Browsers allow sound only once the player has touched the page. */
  constructor() {
    const wake = (): void => {
      if (!globalThis.AudioContext) return;
      (this.#context ??= new AudioContext()).resume().catch(() => {});
    };
    for (const type of ["pointerdown", "pointerup", "keydown"]) addEventListener(type, wake, true);
  }

  async play(url: string, { volume, side = 0, freshMs = Infinity }: Placing): Promise<void> {
    const [context, askedMs] = [this.#context, performance.now()];
    if (!context || volume <= 0) return;
    const buffer = await this.#load(context, url);
    const nowMs = performance.now();
    if (!buffer || nowMs - askedMs > freshMs || !this.#makeRoom(url, volume, nowMs)) return;
    const node = new AudioBufferSourceNode(context, { buffer });
    node
      .connect(new GainNode(context, { gain: volume }))
      .connect(new StereoPannerNode(context, { pan: side }))
      .connect(context.destination);
    const voice = { source: url, volume, sinceMs: nowMs, node };
    this.#playing.add(voice);
    node.addEventListener("ended", () => this.#playing.delete(voice));
    node.start();
  }

  hush(): void {
    this.#playing.forEach(({ node }) => node.stop());
    this.#playing.clear();
  }

  #load(context: AudioContext, url: string): Promise<AudioBuffer | undefined> {
    const buffer =
      this.#buffers.get(url) ??
      fetch(url)
        .then(async (response) => context.decodeAudioData(await response.arrayBuffer()))
        .catch(() => undefined);
    this.#buffers.set(url, buffer);
    return buffer;
  }

  /** In a crowd, a sound takes the place of the faintest, unless it is fainter still. */
  #makeRoom(source: string, volume: number, nowMs: number): boolean {
    const alike = [...this.#playing].filter((voice) => voice.source === source);
    if (alike.some((voice) => nowMs - voice.sinceMs < APART_MS && voice.volume >= volume))
      return false;
    if (alike.length < MOST.alike && this.#playing.size < MOST.voices) return true;
    const rivals = alike.length < MOST.alike ? [...this.#playing] : alike;
    const faintest = rivals.reduce((a, b) => (b.volume < a.volume ? b : a));
    if (faintest.volume > volume) return false;
    faintest.node.stop();
    return this.#playing.delete(faintest);
  }
}
