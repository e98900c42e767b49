import type { ClientEvent, GameClient } from "../../shared/client/index.ts";
import { groundOf } from "../../shared/grid/grid.ts";
import type { EventOf } from "../../shared/protocol/events.ts";
import { COLORS, qualityColor } from "../colors.ts";
import { numeral, say } from "../face.ts";
import type { Stage } from "../stage/stage.ts";
import type { Hud } from "./hud.ts";
import type { Sound } from "./sound.ts";

/** Where news comes from, and the places where it is shown. */
interface Outlets {
  client: GameClient;
  hud: Hud;
  sound: Sound;
  stage: Stage;
}

/** A visit or a trade takes the place of whatever else is open. */
const CLEAR_DESK = { panel: undefined, chosenPlayer: undefined, reading: undefined };

const CHEER_MS = 1500;

/** Turns what the server says into what the player sees. */
export function report(game: Outlets, event: ClientEvent): void {
  const { hud } = game;
  switch (event.type) {
    case "patch":
      return notePatch(game, event.correction);
    case "sound":
      return game.sound.playOnce(event.source);
    case "gained":
      return hud.toast(`+${numeral(event.count)} ${say(event.name)}`, qualityColor(event.quality));
    case "killed":
      return showXp(game, event.xp);
    case "levelled":
      return celebrateLevel(game, event.level);
    case "quest":
      return hud.toast(
        say(event.step === "started" ? "Quest started: {quest}" : "Quest finished: {quest}", {
          quest: say(event.name),
        }),
        COLORS.gold,
      );
    case "crafted":
      if (event.isMade) return;
      return hud.toast(say("{recipe} has failed.", { recipe: say(event.recipe) }), COLORS.harm);
    case "refused":
      return hud.toast(say(event), COLORS.harm);
    case "died":
      return hud.set({ killer: nameOfKiller(game, event.killer) });
    case "said":
      return speak(game, event.speaker, say(event)) ? undefined : overhear(game, event);
    case "chat":
      speak(game, event.speaker, event.text);
      return hud.hear(event);
    case "visit":
      return hud.set({ visit: event.visit, tooltip: undefined, ...(event.visit && CLEAR_DESK) });
    case "trade":
      if (!event.trade)
        hud.toast(say(event.isDone ? "Trade complete." : "The trade is off."), COLORS.paper);
      // A change of the offer does not close what the player has opened since.
      if (event.trade && !hud.state.trade) hud.set(CLEAR_DESK);
      return hud.set({ trade: event.trade, invitation: undefined });
    case "invited":
      return hud.set({ invitation: event });
    case "party":
      return hud.set({ party: event.members });
    case "status":
      // These belong to the room that has been left.
      if (event.status !== "playing")
        hud.set({ visit: undefined, trade: undefined, invitation: undefined, tooltip: undefined });
      hud.set({ farewell: event.phrase ?? event.text });
      return hud.redraw();
    default:
      return hud.redraw();
  }
}

export function notePatch({ client: { zone }, hud }: Outlets, correction: number): void {
  if (!zone?.me) return;
  const { x, y, health, maxHealth } = zone.me;
  const footing = groundOf(zone.grid, zone.grid.cellAt(x, y)).status;
  hud.set({ health: Math.ceil(health), maxHealth, footing });
  if (correction === 0) return;
  const { count, worst } = hud.state.corrections;
  hud.set({ corrections: { count: count + 1, worst: Math.max(worst, correction) } });
}

/** Answers whether the speaker is on the screen, to put the words over. */
function speak({ stage }: Outlets, speaker: number | undefined, text: string): boolean {
  const plate = stage.scene?.cast.members.get(String(speaker))?.plate;
  if (!plate || plate.x < 0 || plate.x > innerWidth || plate.y < 0 || plate.y > innerHeight)
    return false;
  plate.say(text, performance.now());
  return true;
}

function overhear({ client, hud }: Outlets, said: EventOf<"said">): void {
  const { text, phrase, speaker } = said;
  const from = client.zone?.state.entities.get(String(speaker))?.name;
  if (speaker === undefined) hud.set({ reading: phrase ?? text });
  else if (from !== undefined)
    hud.hear({ type: "chat", channel: "near", from, text, phrase, isScripted: true });
}

/** The event has only a name, and a player's is never translated. */
function nameOfKiller({ client }: Outlets, killer: string): string {
  const entities = [...(client.zone?.state.entities.values() ?? [])];
  return entities.some(({ kind, name }) => kind === "player" && name === killer)
    ? killer
    : say(killer);
}

function showXp({ stage: { scene } }: Outlets, xp: number): void {
  const figure = scene?.cast.own;
  if (figure && xp > 0)
    scene.effects.float(say("+{xp} xp", { xp }), figure.head, COLORS.magic, CHEER_MS);
}

function celebrateLevel({ hud, stage: { scene } }: Outlets, level: number): void {
  hud.toast(say("You are now level {level}.", { level }), COLORS.gold);
  if (!scene?.cast.own) return;
  const { pixel, head } = scene.cast.own;
  // A body's height further up, clear of the experience that has brought it.
  scene.effects.float(
    say("Level up!"),
    { x: head.x, y: 2 * head.y - pixel.y },
    COLORS.gold,
    CHEER_MS,
  );
  scene.effects.burst({ ...pixel }, COLORS.gold, 30);
}
