export interface Color {
  rgb: number;
  /** From 0 to 1. */
  alpha: number;
}

/** RRGGBB or AARRGGBB, with or without a #. */
export function colorOf(written: string | undefined): Color | undefined {
  const match = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(written?.trim() ?? "");
  if (!match?.[2]) return undefined;
  return { rgb: parseInt(match[2], 16), alpha: parseInt(match[1] ?? "ff", 16) / 255 };
}

export function hexOf(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}

export function multiplyColors(first: number, second: number): number {
  const channel = (shift: number): number =>
    Math.round((((first >> shift) & 0xff) * ((second >> shift) & 0xff)) / 0xff) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** A middling colour that depends on the name alone, and differs well between similar names. */
export function standInColor(name: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return ((hash >>> 8) & 0x7f7f7f) + 0x404040;
}
