import { SECTOR_UNITS, type Point } from "../../../shared/grid/point.ts";

export interface Sectors<Member> {
  readonly columns: number;
  readonly rows: number;
  /** Only sectors with someone in them have an entry. */
  readonly members: Map<number, Set<Member>>;
}

/** A rectangle of sectors, edges included. */
export interface Window {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function createSectors<Member>(extent: Point): Sectors<Member> {
  return {
    columns: Math.ceil(extent.x / SECTOR_UNITS),
    rows: Math.ceil(extent.y / SECTOR_UNITS),
    members: new Map(),
  };
}

export function sectorAt({ columns, rows }: Sectors<unknown>, { x, y }: Point): number {
  const column = Math.min(columns - 1, Math.max(0, Math.floor(x / SECTOR_UNITS)));
  return Math.min(rows - 1, Math.max(0, Math.floor(y / SECTOR_UNITS))) * columns + column;
}

export function enterSector<Member>(
  { members }: Sectors<Member>,
  sector: number,
  member: Member,
): void {
  const present = members.get(sector);
  if (present) present.add(member);
  else members.set(sector, new Set([member]));
}

export function leaveSector<Member>(
  { members }: Sectors<Member>,
  sector: number,
  member: Member,
): void {
  const present = members.get(sector);
  if (present?.delete(member) && present.size === 0) members.delete(sector);
}

export function windowAround(
  { columns, rows }: Sectors<unknown>,
  sector: number,
  reach: number,
): Window {
  const [column, row] = [sector % columns, Math.floor(sector / columns)];
  return {
    left: Math.max(0, column - reach),
    top: Math.max(0, row - reach),
    right: Math.min(columns - 1, column + reach),
    bottom: Math.min(rows - 1, row + reach),
  };
}

export function windowHolds(
  { columns }: Sectors<unknown>,
  window: Window,
  sector: number,
): boolean {
  const column = sector % columns;
  const row = (sector - column) / columns;
  return (
    column >= window.left && column <= window.right && row >= window.top && row <= window.bottom
  );
}

export function forEachSector(
  { columns }: Sectors<unknown>,
  window: Window,
  visit: (sector: number) => void,
): void {
  for (let row = window.top; row <= window.bottom; row++) {
    for (let column = window.left; column <= window.right; column++) visit(row * columns + column);
  }
}

export function membersWithin<Member extends Point>(
  sectors: Sectors<Member>,
  centre: Point,
  units: number,
): Member[] {
  const first = sectorAt(sectors, { x: centre.x - units, y: centre.y - units });
  const last = sectorAt(sectors, { x: centre.x + units, y: centre.y + units });
  const { left, top } = windowAround(sectors, first, 0);
  const { right, bottom } = windowAround(sectors, last, 0);
  const found: Member[] = [];
  forEachSector(sectors, { left, top, right, bottom }, (sector) => {
    for (const member of sectors.members.get(sector) ?? []) {
      const [dx, dy] = [member.x - centre.x, member.y - centre.y];
      if (dx * dx + dy * dy <= units * units) found.push(member);
    }
  });
  return found;
}
