import { postJson } from "../../shared/client/requests.ts";
import { dress } from "../face.ts";
import { forgetCharacter, rememberCharacter, type Remembered } from "./memory.ts";
import { SERVER } from "./server.ts";

/* What a player can do with their account. None of it needs them to be in the game. */

/** Long enough for any browser to have begun saving. */
const DOWNLOAD_MS = 60_000;

export interface AccountFacts {
  name: string;
  hasPassword: boolean;
}

export async function accountOf(token: string): Promise<AccountFacts> {
  return (await postJson(SERVER, "api/account", { token })) as AccountFacts;
}

export async function changePassword(
  token: string,
  password: string,
  newPassword: string,
): Promise<void> {
  await postJson(SERVER, "api/password", { token, password, newPassword });
}

/** The new token is kept at once: the code is spent even if the entry that follows is refused. */
export async function resetPassword(code: string, password: string): Promise<Remembered> {
  const answer = await postJson(SERVER, "api/reset", { code, password });
  const { name, token } = answer as { name: string; token: string };
  const character = { asked: name, name, token };
  rememberCharacter(character);
  return character;
}

export async function downloadData(token: string): Promise<void> {
  const data = (await postJson(SERVER, "api/export", { token })) as { name: string };
  const file = new Blob([JSON.stringify(data, null, 2)], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  const name = `${dress.wardrobe.face.name} ${data.name}`;
  link.download = `${name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}

export async function eraseCharacter(token: string, password: string): Promise<void> {
  await postJson(SERVER, "api/erase", { token, password });
  forgetCharacter(token);
}
