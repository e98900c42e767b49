import { Refused, request, requestPayload, urlAt } from "../shared/client/requests.ts";
import type { CharacterReport, LedgerReport, ZoneReport } from "../shared/protocol/admin.ts";
import type { ZonePayload } from "../shared/protocol/zone-payload.ts";

/** The page is at `admin/`, under whatever path a proxy gives the server. */
const SERVER = new URL("..", location.href).href;

const TIMEOUT_MS = 10_000;

export type Act = "kick" | "ban" | "unban" | "mute" | "unmute" | "revoke" | "teleport";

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
  act(characterId: string, act: Act, to?: Destination): Promise<unknown>;
}

export function apiWith(token: string, onWrongToken?: (reason: string) => void): Api {
  async function ask<Answer>(path: string, body?: object): Promise<Answer> {
    const response = await request(urlAt(SERVER, `api/admin/${path}`), {
      headers: { Authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(TIMEOUT_MS),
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
    act: (id, act, to) => ask(`characters/${encodeURIComponent(id)}/${act}`, to ?? {}),
  };
}

export function mapAt(path: string): Promise<ZonePayload> {
  return requestPayload(urlAt(SERVER, path));
}

export function reasonOf(error: unknown): string {
  return error instanceof Refused ? error.message : "The server cannot be reached.";
}
