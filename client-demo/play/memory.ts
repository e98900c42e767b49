import { IS_EXPORTED, SERVER } from "./server.ts";

/** A character that this browser has played. */
export interface Remembered {
  /** What was typed, and what the server made of it. */
  asked: string;
  name: string;
  token: string;
  /** How it was last seen. */
  look?: string;
  worn?: string;
}

interface Memory {
  characters: Remembered[];
  isMuted: boolean;
  volumes?: Record<string, number>;
  hasSeenHelp: boolean;
  /** Absent while it follows the browser. */
  language?: string;
}

/** Each server's characters keep apart, even where one host has the pages of several. */
const KEY = `zonekeep:${IS_EXPORTED ? SERVER : new URL(SERVER).pathname}`;

const BLANK: Memory = { characters: [], isMuted: false, hasSeenHelp: false };

// A sandboxed frame refuses storage, which the Colyseus SDK expects too. This lasts until a reload.
try {
  localStorage.getItem(KEY);
} catch {
  const kept = new Map<string, string>();
  const value = {
    getItem: (key: string): string | null => kept.get(key) ?? null,
    setItem: (key: string, text: string): void => void kept.set(key, text),
    removeItem: (key: string): void => void kept.delete(key),
  };
  Object.defineProperty(window, "localStorage", { value });
}

export function recall(): Memory {
  try {
    return { ...BLANK, ...(JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Memory>) };
  } catch {
    return BLANK;
  }
}

export function remember(changes: Partial<Memory>): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...recall(), ...changes }));
  } catch {
    // A browser whose storage is full can still play, as a new guest each time.
  }
}

export function characterCalled(name: string): Remembered | undefined {
  const { characters } = recall();
  return (
    characters.find((each) => each.name === name) ?? characters.find((each) => each.asked === name)
  );
}

/** Puts it first, as the one played last. */
export function rememberCharacter(character: Remembered): void {
  const { characters } = recall();
  const isSame = ({ token, name }: Remembered): boolean =>
    token === character.token || name === character.name;
  const asked = characters.find(isSame)?.asked ?? character.asked;
  remember({
    characters: [{ ...character, asked }, ...characters.filter((each) => !isSame(each))],
  });
}

export function amendCharacter(token: string, changes: Partial<Remembered>): void {
  remember({
    characters: recall().characters.map((each) =>
      each.token === token ? { ...each, ...changes } : each,
    ),
  });
}

export function forgetCharacter(token: string): void {
  remember({ characters: recall().characters.filter((each) => each.token !== token) });
}
