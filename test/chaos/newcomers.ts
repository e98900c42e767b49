import { createDice, pick, type Dice } from "../../server/sim/state/dice.ts";
import { postJson } from "../../shared/client/requests.ts";

/** Something that the server answered with 200, and so must have stored. */
export interface Answered {
  what: "guest" | "claim" | "login";
  token: string;
  /** The name that was claimed, or logged in by. */
  name?: string;
  round: string;
}

/** A password costs a tenth of a second, so those two are the rarer. */
const EVERY_MS = { guest: 1000, claim: 1300, login: 4000 };
const MOST_WAITING = 6;
const PASSWORD = "correct horse";

/** A steady trickle of people who come as guests, claim their characters, and later log in once by password. */
export class Newcomers {
  readonly answered: Answered[] = [];
  /** What they are doing for now. */
  doing = new Set<Answered["what"]>(["guest", "claim", "login"]);
  readonly #guestTokens: string[] = [];
  readonly #claimed: string[] = [];
  readonly #dice: Dice;
  readonly #round: () => string;
  #urls: string[] = [];
  #timers: NodeJS.Timeout[] = [];
  #names = 0;

  constructor(seed: number, round: () => string) {
    this.#dice = createDice(seed);
    this.#round = round;
  }

  start(urls: string[]) {
    this.#urls = urls;
    this.#timers = [
      this.#repeat("guest", () => this.arrive()),
      this.#repeat("claim", () => this.#claim()),
      this.#repeat("login", () => this.#logIn()),
    ];
  }

  stop() {
    for (const timer of this.#timers) clearInterval(timer);
  }

  async arrive(url?: string) {
    const { token } = await this.#post("api/enter", { name: this.nextName() }, url);
    if (token) this.noteGuest(token);
  }

  nextName() {
    return `Guest ${++this.#names}`;
  }

  noteGuest(token: string) {
    this.answered.push({ what: "guest", token, round: this.#round() });
    this.#guestTokens.push(token);
  }

  async #claim() {
    const token = this.#guestTokens.pop();
    if (!token) return;
    const wish = { token, name: `Settler ${++this.#names}`, password: PASSWORD };
    const { name } = await this.#post("api/claim", wish);
    if (!name) return;
    this.answered.push({ what: "claim", token, name, round: this.#round() });
    this.#claimed.push(name);
  }

  async #logIn() {
    const name = this.#claimed.pop();
    if (!name) return;
    const { token } = await this.#post("api/enter", { name, password: PASSWORD });
    if (token) this.answered.push({ what: "login", token, name, round: this.#round() });
  }

  /** Empty unless it is answered with 200: any other outcome promises nothing. */
  async #post(route: string, body: unknown, url = pick(this.#dice, this.#urls)!) {
    const answer = await postJson(url, route, body).catch(() => ({}));
    return answer as { token?: string; name?: string };
  }

  #repeat(what: Answered["what"], act: () => Promise<void>) {
    let waiting = 0;
    return setInterval(() => {
      if (!this.doing.has(what) || waiting >= MOST_WAITING) return;
      waiting++;
      void act().finally(() => waiting--);
    }, EVERY_MS[what]);
  }
}
