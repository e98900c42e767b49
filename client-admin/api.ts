import { Refused, request, requestPayload, urlAt } from "../shared/client/requests.ts";
import type {
  AddressBanReport,
  CharacterReport,
  LedgerReport,
  ZoneReport,
} from "../shared/protocol/admin.ts";
import type { ZonePayload } from "../shared/protocol/zone-payload.ts";

/** The page is at `admin/`, under whatever path a proxy gives the server. */
const SERVER = new URL("..", location.href).href;

const TIMEOUT_MS = 10_000;

/** Pruning answers only once the last guest is gone. */
const PRUNING_TIMEOUT_MS = 600_000;

export interface ResetCode {
  code: string;
  expiresAt: number;
}

/** What each act on a character answers with. */
interface Answers extends Record<
  "kick" | "unban" | "mute" | "unmute" | "revoke" | "teleport" | "give" | "take" | "erase",
  unknown
> {
  ban: { address?: string };
  rename: { name: string };
  reset: ResetCode;
}

/** Counts what the admin has changed, so that every list can be asked for again. */
export interface Changes {
  count: number;
  note: () => void;
}

export interface Destination {
  zone: string;
  place?: string;
  x?: number;
  y?: number;
}

export interface Api {
  zones(): Promise<{ all: string[]; running: ZoneReport[] }>;
  characters(name: string): Promise<CharacterReport[]>;
  ledger(of: { item: string; character: string }): Promise<LedgerReport[]>;
  announce(text: string): Promise<{ rooms: number }>;
  act<Act extends keyof Answers>(
    characterId: string,
    act: Act,
    body?: object,
  ): Promise<Answers[Act]>;
  bannedCharacters(): Promise<Pick<CharacterReport, "id" | "name" | "bannedUntil">[]>;
  addressBans(): Promise<AddressBanReport[]>;
  banAddress(address: string, minutes?: number): Promise<{ address: string; kicked: number }>;
  unbanAddress(address: string): Promise<unknown>;
  prune(days: number, dryRun: boolean): Promise<{ guests: number }>;
}

export function apiWith(token: string, onWrongToken?: (reason: string) => void): Api {
  async function ask<Answer>(path: string, body?: object, timeoutMs = TIMEOUT_MS): Promise<Answer> {
    const response = await request(urlAt(SERVER, `api/admin/${path}`), {
      headers: { Authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(timeoutMs),
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    }).catch((error: unknown) => {
      if (error instanceof Refused && error.status === 401) onWrongToken?.(error.message);
      throw error;
    });
    return (await response.json()) as Answer;
  }
  return {
    zones: () => ask("zones"),
    characters: (name) => ask(`characters?${new URLSearchParams({ name })}`),
    ledger: (of) => ask(`ledger?${new URLSearchParams(of)}`),
    announce: (text) => ask("announce", { text }),
    act: (id, act, body = {}) => ask(`characters/${encodeURIComponent(id)}/${act}`, body),
    bannedCharacters: () => ask("banned"),
    addressBans: () => ask("bans"),
    banAddress: (address, minutes) => ask("ban", { address, minutes }),
    unbanAddress: (address) => ask("unban", { address }),
    prune: (days, dryRun) => ask("prune", { days, dryRun }, PRUNING_TIMEOUT_MS),
  };
}

export function mapAt(path: string): Promise<ZonePayload> {
  return requestPayload(urlAt(SERVER, path));
}

export function reasonOf(error: unknown): string {
  return error instanceof Refused ? error.message : "The server cannot be reached.";
}
