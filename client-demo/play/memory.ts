import { IS_EXPORTED, SERVER } from "./server.ts";

/** A character that this browser has played. */
export interface Remembered {
  /** What was typed, and what the server made of it. */
  asked: string;
  name: string;
  token: string;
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

/** Stands in for storage where the browser refuses it, as in a sandboxed frame. */
let unstored: Memory | undefined;

export function recall(): Memory {
  if (unstored) return unstored;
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
    unstored = { ...recall(), ...changes };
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

export function renameCharacter(token: string, name: string): void {
  remember({
    characters: recall().characters.map((each) =>
      each.token === token ? { ...each, name } : each,
    ),
  });
}

export function forgetCharacter(token: string): void {
  remember({ characters: recall().characters.filter((each) => each.token !== token) });
}
