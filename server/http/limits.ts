import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddress from "proxy-addr";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { phrase } from "../../shared/protocol/words.ts";
import { HttpRefusal } from "./refusal.ts";
import { addressTest, type Settings } from "./settings.ts";

const UNKNOWN = "unknown";
const PLUGIN_REQUESTS_PER_MINUTE = 600;

/** Checking a password is slow on purpose, and guessing one should be too. */
export const PASSWORD_POINTS = 5;

/** What one address may do. The counts are this process's own. */
export class Limits {
  readonly #isProxy: (address: string) => boolean;
  readonly #isUnlimited: (address: string) => boolean;
  readonly #rates: Record<"guest" | "login" | "plugin", RateLimiterMemory>;

  constructor(settings: Settings) {
    this.#isProxy = addressTest(settings.trustProxy);
    this.#isUnlimited = addressTest(settings.unlimited);
    this.#rates = {
      guest: new RateLimiterMemory({ points: settings.guestsPerHour, duration: 3600 }),
      login: new RateLimiterMemory({ points: settings.loginsPerMinute, duration: 60 }),
      plugin: new RateLimiterMemory({ points: PLUGIN_REQUESTS_PER_MINUTE, duration: 60 }),
    };
  }

  /** Throws once the request's address has had its share. */
  async spend(
    request: IncomingMessage,
    on: "guest" | "login" | "plugin",
    points = 1,
  ): Promise<void> {
    const key = this.keyOf(request);
    if (key === undefined) return;
    await this.#rates[on]
      .consume(key, points)
      .catch(({ msBeforeNext }: { msBeforeNext: number }) => {
        throw new HttpRefusal(
          429,
          phrase(
            on === "guest"
              ? "Too many new characters from this address. Try again in {count} min."
              : "Too many attempts from this address. Try again in {count} min.",
            { count: Math.ceil(msBeforeNext / 60_000) },
          ),
        );
      });
  }

  addressOf(request: IncomingMessage): string {
    const address = proxyAddress(request, this.#isProxy);
    return ipaddr.isValid(address) ? ipaddr.process(address).toString() : UNKNOWN;
  }

  /** Undefined for an unlimited address. One IPv6 customer has a whole /64, so that counts as one. */
  keyOf(request: IncomingMessage): string | undefined {
    const address = this.addressOf(request);
    if (address === UNKNOWN) return address;
    if (this.#isUnlimited(address)) return undefined;
    return ipaddr.process(address).toByteArray().slice(0, 8).join();
  }
}
