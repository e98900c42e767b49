import { headingsOfCode, headingsOfYaml, type Heading } from "./glance.ts";
import { keyMeant, namesMap, plainKey } from "./spellings.ts";

export function isScript(file: string): boolean {
  return /\.([cm]?js|ts)$/i.test(file);
}

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

/** What else a file has that only a grid would. */
interface Signs {
  hasTypes: boolean;
  hasWidth: boolean;
}

/**
 * Whether a file holds rows of tiles under a name that says so. It is not parsed, so that a grid
 * with a slip in it is still taken for one, and has its slip reported.
 */
export function isGrid(start: string, file: string): boolean {
  if (!isYaml(file) && !isScript(file) && !/\.json$/i.test(file)) return false;
  const headings = isYaml(file) ? headingsOfYaml(start) : headingsOfCode(start);
  const has = (key: string, begins: RegExp): boolean =>
    headings.some(({ name, value }) => keyMeant(name) === key && begins.test(value));
  const signs = {
    hasTypes: has("types", /^(?:[[{]|\S+:)/) || /\bwalkable["']?\s*:/.test(start),
    hasWidth: has("mapWidth", /^["']?\w/),
  };
  const variables = new Map(headings.map(({ name, value }) => [name, value]));
  return headings.some((heading) =>
    holdsTiles(
      { ...heading, value: withConstants(withWholeNumbers(heading.value), variables) },
      signs,
    ),
  );
}

/** Some programs write 1 as 1.0 or 1e0. */
function withWholeNumbers(value: string): string {
  return value.replace(/(?<=\d)(?:\.0+)?(?:e\+?0+)?\b/gi, "");
}

/** Rows and cells may be written as the names of constants above. */
function withConstants(value: string, variables: ReadonlyMap<string, string>): string {
  const resolve = (text: string): string =>
    text.replace(
      /^([[\s]+)([a-z_$][\w$]*)(\.[\w$]+)?/i,
      (all, open: string, name: string, member) => {
        const known = variables.get(name);
        if (known === undefined) return all;
        if (member) return `${open}0`;
        return open + (/^[[`"']/.test(known) ? known : known.replace(/^(-?\d+)[;,\n][^]*/, "$1"));
      },
    );
  return resolve(resolve(value));
}

const LIST_OF_ROWS = /^\[\s*\[\s*(?:-?\d+\s*[,\]]|["'])/;
const ROW_OF_SMALL_NUMBERS =
  /^\[\s*\[\s*(?:["']?(?:-?\d{1,2}|[A-Z][\w.]*|[#.])["']?\s*[,\]]\s*){3}/;
const FLAT_LIST = /^\[\s*["']?-?\d+["']?\s*[,\]]/;
const TEXT_ROWS = /^(?:\[\s*["']|`)/;
const ROW_OF_WALLS = /^(?:\[\s*["']|`\s*)[#. 01]{2}/;
const FILE_NAME = /^[^,\n]*(?::\/\/|\.(?:png|jpe?g|gif|webp|json|tmx)\b)/i;

function holdsTiles({ name, value, isVariable }: Heading, { hasTypes, hasWidth }: Signs): boolean {
  if (FILE_NAME.test(value)) return false;
  // A long list of heights may be all that the start of a file shows.
  if (keyMeant(name) === "heights") return hasWidth && FLAT_LIST.test(value);
  const isOurKey = !isVariable && ["tiles", "mapdata"].includes(plainKey(name));
  const isNamed = isVariable ? namesMap(name) : name === "" || keyMeant(name, []) === "tiles";
  const isVague = !isVariable && ["data", "layout", "rows"].includes(plainKey(name));
  if (LIST_OF_ROWS.test(value)) {
    if (isOurKey || (hasTypes && (isNamed || isVariable))) return true;
    return isNamed && (!isVague || hasWidth) && ROW_OF_SMALL_NUMBERS.test(value);
  }
  if (!isNamed) return false;
  if (FLAT_LIST.test(value) && (isOurKey || hasWidth)) return true;
  return ROW_OF_WALLS.test(value) || (hasTypes && TEXT_ROWS.test(value) && !isListOfWords(value));
}

/** Rows of letters are told from these by their equal lengths. */
function isListOfWords(value: string): boolean {
  const [, first = "", second = ""] =
    /^\[\s*["']([a-z]+)["'],\s*["']([a-z]+)["']/.exec(value) ?? [];
  return first.length !== second.length;
}
