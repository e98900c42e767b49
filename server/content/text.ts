/** A NUL, and half of a surrogate pair: neither database keeps them as they are. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

export function isStorableText(text: string): boolean {
  return text.search(UNSTORABLE) < 0;
}

export function storableText(text: string): string {
  return text.replace(UNSTORABLE, "\ufffd");
}
