import { GameClient, Refused, type ClientZone } from "../../shared/client/index.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { COLORS } from "../colors.ts";
import { dress, say } from "../face.ts";
import { Steering } from "../input/steering.ts";
import { Modules } from "../modules/modules.ts";
import type { Stage } from "../stage/stage.ts";
import { Caster } from "./caster.ts";
import { Hud } from "./hud.ts";
import {
  amendCharacter,
  characterCalled,
  forgetCharacter,
  recall,
  remember,
  rememberCharacter,
  type Remembered,
} from "./memory.ts";
import { notePatch, report } from "./news.ts";
import { SERVER } from "./server.ts";
import { isFoe } from "./sides.ts";
import { Sound } from "./sound.ts";

/** As long as the curtain's transition in the stylesheet. */
const CURTAIN_MS = 200;
const HELP_MS = 60_000;
const SOUND_UPDATE_MS = 150;

/** What a panel is given once the player is in. */
export interface Playing {
  game: Game;
  sheet: Sheet;
}

/** What a new player has picked. */
export interface Choices {
  class?: string;
  look?: string;
}

/** One visit to the world: the headless client, wired to the stage, the panels and the speakers. */
export class Game {
  readonly client = new GameClient(SERVER);
  readonly hud = new Hud();
  readonly sound = new Sound(this.client, this.hud);
  readonly steering = new Steering(this.client);
  readonly modules = new Modules(this.client, this.hud);
  readonly stage: Stage;
  readonly caster: Caster;
  #hasOfferedClasses = false;
  #curtainFallen: Promise<void> = Promise.resolve();
  #name: string | undefined;
  #guise: Pick<Remembered, "look" | "worn"> = {};

  constructor(stage: Stage) {
    this.stage = stage;
    this.caster = new Caster(this, stage, this.steering);
    this.client.on("*", (event) => report(this, event));
    this.client.on("travel", () => this.#dropCurtain());
    this.client.on("zone", ({ zone, isReload }) => void this.#show(zone, isReload));
    this.client.on("sheet", ({ sheet }) => this.#noteName(sheet.name));
    this.client.on("sheet", () => this.#offerClasses());
    this.client.on("patch", () => this.#noteLook());
    this.client.on("status", () => this.#offerClasses());
    this.client.on("dismissed", ({ reason }) => reason === "erased" && this.#noteErasure());
    setInterval(() => this.sound.update(), SOUND_UPDATE_MS);
  }

  /** Logs in; or with no password, resumes this browser's character of that name, or makes one. */
  async enter(name: string, password?: string, choices?: Choices): Promise<void> {
    if (password !== undefined) await this.client.enter({ name, password });
    else if (!(await this.#resumeByName(name))) await this.client.enter({ name, ...choices });
    this.#welcome(name);
  }

  /** That very character or none, where `enter` would make a guest if the token were no good. */
  async resume({ asked, token }: Remembered): Promise<void> {
    await this.client.enter({ token });
    this.#welcome(asked);
  }

  async claim(name: string, password: string): Promise<string> {
    const claimed = await this.client.claim(name, password);
    this.#remember(name, claimed);
    return claimed;
  }

  closeHelp(): void {
    remember({ hasSeenHelp: true });
    this.hud.set({ isHelping: false });
  }

  /** Goes back to the start screen. */
  async leave(): Promise<void> {
    await this.client.leave();
    location.assign(location.pathname);
  }

  frame(nowMs: number): void {
    this.client.update(nowMs);
    this.caster.update(nowMs);
    const outlook = {
      sheet: this.client.sheet,
      isFoe: isFoe.bind(undefined, this),
      foe: this.caster.aim.foe?.[0],
      preview: this.caster.preview,
      labelOf: this.modules.labelOf,
      isXRayed: this.hud.state.isDebugging,
    };
    this.stage.draw(outlook, nowMs);
    this.modules.draw(this.stage);
  }

  /** Once a visit, unless the address has made the choice. */
  #offerClasses(): void {
    const { client, hud } = this;
    const { classes } = client.sheet ?? {};
    if (!classes && hud.state.panel === "classes") hud.toggle("classes");
    if (!classes || client.status !== "playing" || this.#hasOfferedClasses) return;
    this.#hasOfferedClasses = true;
    const asked = new URLSearchParams(location.search).get("class")?.trim();
    const chosen = classes.find(({ name }) => name.toLowerCase() === asked?.toLowerCase());
    if (chosen) return client.send({ type: "class", name: chosen.name });
    if (asked)
      hud.toast(say('There is no class called "{name}" to choose.', { name: asked }), COLORS.harm);
    hud.set({ panel: "classes" });
  }

  async #resumeByName(name: string): Promise<boolean> {
    const known = characterCalled(name);
    if (!known) return false;
    try {
      await this.client.enter({ token: known.token });
      return true;
    } catch (error) {
      if (error instanceof Refused && error.status === 401) return false;
      throw error;
    }
  }

  #welcome(asked: string): void {
    this.#remember(asked, this.client.sheet?.name ?? asked);
    if (recall().hasSeenHelp) return;
    this.hud.set({ isHelping: true });
    setTimeout(() => recall().hasSeenHelp || this.closeHelp(), HELP_MS);
  }

  /** After a rename, a reload must still find this character, and not make a guest. */
  #noteName(name: string): void {
    const isRenamed = this.#name !== undefined && this.#name !== name;
    this.#name = name;
    if (!isRenamed) return;
    amendCharacter(this.client.token ?? "", { name });
    const query = new URLSearchParams(location.search);
    if (!query.has("name")) return;
    query.set("name", name);
    history.replaceState(null, "", `?${query}`);
  }

  #noteLook(): void {
    const { look, worn } = this.client.zone?.me ?? this.#guise;
    if (look === this.#guise.look && worn === this.#guise.worn) return;
    amendCharacter(this.client.token ?? "", (this.#guise = { look, worn }));
  }

  #noteErasure(): void {
    forgetCharacter(this.client.token ?? "");
    history.replaceState(null, "", location.pathname);
    this.hud.set({ isErased: true });
  }

  #remember(asked: string, name: string): void {
    const { token } = this.client;
    this.#noteLook();
    if (token) rememberCharacter({ asked, name, token, ...this.#guise });
  }

  #dropCurtain(): void {
    if (!this.hud.state.isShowing) return;
    this.hud.set({ isShowing: false, progress: 0, banner: undefined, reading: undefined });
    this.#curtainFallen = new Promise((resolve) => setTimeout(resolve, CURTAIN_MS));
  }

  /** The old scene stays up until the new one is whole, so the wrong place is never seen. */
  async #show(zone: ClientZone, isReload: boolean): Promise<void> {
    const { client, hud, stage } = this;
    const isElsewhere = stage.scene?.setting.zone.payload.id !== zone.payload.id;
    if (isElsewhere && !isReload) this.#dropCurtain();
    // The old face will do if the new one cannot be had.
    await dress.load(SERVER, zone.payload.face).catch(reportError);
    const scene = await stage.prepare(
      zone,
      (source) => client.urlOf(source),
      (sources, at) => this.sound.playAt(sources, at),
      (progress) => hud.set({ progress }),
    );
    await this.#curtainFallen;
    if (client.zone !== zone) return scene.destroy();
    stage.show(scene);
    this.frame(performance.now());
    notePatch(this, 0);
    hud.set({ isShowing: true, chosenPlayer: undefined });
    if (isElsewhere) hud.announce(zone.payload.banner);
    hud.redraw();
  }
}
