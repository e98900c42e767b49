import type { Entry } from "../protocol/events.ts";
import { phrase, textOf, type Phrase } from "../protocol/words.ts";
import { decodeZonePayload, type ZonePayload } from "../protocol/zone-payload.ts";

/** A name makes a guest; a token resumes a character; so does a claimed name with its password. */
export type Credentials =
  | { name: string; password?: string; class?: string; look?: string }
  | { token: string }
  | { login: unknown; class?: string; look?: string };

/** The server has answered, and said no. */
export class Refused extends Error {
  override readonly name = "Refused";
  readonly status: number;
  /** What `message` was made from, if it has holes. */
  readonly phrase?: Phrase;

  constructor(status: number, message: string, wording?: Phrase) {
    super(message);
    this.phrase = wording;
    this.status = status;
  }
}

const TIMEOUT_MS = 30_000;

/** Resolves a path against the server's URL, which may itself have one, as behind a proxy. */
export function urlAt(server: string, path: string): string {
  const { origin, pathname } = new URL(server.replace(/^ws/, "http"));
  return `${origin}${pathname.replace(/\/$/, "")}/${path}`;
}

export async function postJson(server: string, path: string, body: unknown): Promise<unknown> {
  const headers = { "Content-Type": "application/json" };
  const response = await request(urlAt(server, path), {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
  return response.json();
}

export async function requestEntry(server: string, credentials: Credentials): Promise<Entry> {
  return (await postJson(server, "api/enter", credentials)) as Entry;
}

export async function requestClaim(
  server: string,
  claim: { token: string; name: string; password: string },
): Promise<string> {
  return ((await postJson(server, "api/claim", claim)) as { name: string }).name;
}

export async function requestPayload(url: string): Promise<ZonePayload> {
  return decodeZonePayload(new Uint8Array(await (await request(url)).arrayBuffer()));
}

/** Rejects with `Refused` if the server says no. */
export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS), ...init });
  if (response.ok) return response;
  const { status } = response;
  const answer = (await response.json().catch(() => ({}))) as { error?: string; phrase?: Phrase };
  if (answer.error !== undefined) throw new Refused(status, answer.error, answer.phrase);
  const why = phrase("The server answered {status}.", { status });
  throw new Refused(status, textOf(why), why);
}
