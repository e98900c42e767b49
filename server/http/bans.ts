import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { ours, phrase } from "../../shared/protocol/words.ts";
import { addressBans, setAddressBan, type Ban } from "../store/bans.ts";
import { addressesInPlay } from "../store/characters.ts";
import type { Context } from "./context.ts";
import { HttpRefusal } from "./refusal.ts";

/** Every entry goes through them all. */
const MAX_ADDRESS_BANS = 10_000;

/** One IPv6 customer has a whole /64. A range wider than the widest is surely a slip. */
const PREFIXES = { ipv4: { usual: 32, widest: 8 }, ipv6: { usual: 64, widest: 16 } };

/** An address or a range, in the one spelling that a ban is stored by. */
export function networkOf(written: string): string {
  const [, host = "", length] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(written.trim()) ?? [];
  if (!isIP(host))
    throw new HttpRefusal(
      400,
      "Expected an address such as 192.0.2.7, or a range such as 192.0.2.0/24.",
    );
  const address = ipaddr.process(host);
  const { usual, widest } = PREFIXES[address.kind()];
  const bytes = address.toByteArray();
  const prefix = Number(length ?? usual);
  if (prefix < widest || prefix > 8 * bytes.length)
    throw new HttpRefusal(400, `That range must be from /${widest} to /${8 * bytes.length}.`);
  const kept = bytes.map(
    (byte, index) => byte & (0xff00 >> Math.min(8, Math.max(0, prefix - 8 * index))),
  );
  return `${ipaddr.fromByteArray(kept).toString()}/${prefix}`;
}

function holds(network: string, address: string | null): boolean {
  if (address === null || !ipaddr.isValid(address)) return false;
  const [one, [base, prefix]] = [ipaddr.parse(address), ipaddr.parseCIDR(network)];
  return one.kind() === base.kind() && (one as ipaddr.IPv4).match(base as ipaddr.IPv4, prefix);
}

const BANNED = ours({
  character: ["This character is banned.", "This character is banned until {date} {time} UTC."],
  address: ["This address is banned.", "This address is banned until {date} {time} UTC."],
});

export function refusalFor(what: "character" | "address", { until }: Ban): HttpRefusal {
  // Rounded up, so that the minute named is one at which it is over.
  const end = until && new Date(Math.ceil(until / 60_000) * 60_000).toISOString();
  const [forGood, forNow] = BANNED[what];
  return new HttpRefusal(
    403,
    end ? phrase(forNow, { date: end.slice(0, 10), time: end.slice(11, 16) }) : forGood,
  );
}

export async function refuseBannedAddress(
  { services, limits }: Context,
  request: IncomingMessage,
): Promise<void> {
  const address = limits.addressOf(request);
  const ban = (await addressBans(services.database)).find((each) => holds(each.address, address));
  if (ban) throw refusalFor("address", { until: ban.until ?? null });
}

/** Answers with how many it has put out of the game. */
export async function banNetwork(
  { services, gate }: Context,
  network: string,
  ban: Ban,
): Promise<number> {
  const { database } = services;
  if ((await addressBans(database)).length >= MAX_ADDRESS_BANS)
    throw new HttpRefusal(
      409,
      `At most ${MAX_ADDRESS_BANS} addresses can be banned. Lift some, or ban a range.`,
    );
  await setAddressBan(database, network, ban);
  const playing = (await addressesInPlay(database)).filter(({ address }) =>
    holds(network, address),
  );
  await Promise.all(playing.map(({ id }) => gate.evict(id, "kicked")));
  return playing.length;
}
