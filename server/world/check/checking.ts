import type { Problems, Source } from "../../content/problems.ts";
import { isShipped, type Plugin } from "../plugins.ts";

export interface Checking {
  readonly problems: Problems;
  readonly plugins: readonly Plugin[];
  /** One map was named, so what it refers to may well exist beside it. */
  readonly isPartial: boolean;
  /** Where the world file names its start. */
  readonly startSource: Source;
}

/** Whether something that the checks cannot see may give items, set flags and the like. */
export function mayBeMore({ plugins, isPartial }: Checking): boolean {
  return isPartial || !plugins.every(isShipped);
}

/** Reports a name that nothing answers to: an error, unless only part of the world was loaded. */
export function reportMissing(
  { problems, isPartial }: Checking,
  code: string,
  source: Source,
  message: string,
): void {
  if (isPartial)
    problems.warn(
      code,
      source,
      `${message} Only one map was loaded; name the world's folder to load all.`,
    );
  else problems.error(code, source, message);
}
