import { LIMITS } from "../content/limits.ts";
import { Unreadable, type Source } from "../content/problems.ts";

/** Counts what a map asks for against one limit, before it is given. */
export class Quota {
  readonly #limit: number;
  readonly #what: string;
  #spent = 0;

  constructor(limit: number, what: string) {
    this.#limit = limit;
    this.#what = what;
  }

  get left(): number {
    return this.#limit - this.#spent;
  }

  spend(amount: number, locate: () => Source): void {
    if (amount > this.left) throw tooMany(this.#limit, this.#what, locate());
    this.#spent += amount;
  }
}

export function layerCellQuota(): Quota {
  return new Quota(LIMITS.layerCells, "cells in all its layers");
}

export function checkCells(cells: number, locate: () => Source): void {
  if (cells > LIMITS.cells) throw tooMany(LIMITS.cells, "cells", locate());
}

function tooMany(limit: number, what: string, source: Source): Unreadable {
  const most = limit.toLocaleString("en-US");
  return new Unreadable(
    "too-large",
    source,
    `the map has more than ${most} ${what}, which is the limit. Split it into smaller maps.`,
  );
}
