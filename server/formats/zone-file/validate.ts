import type { z } from "zod";
import { didYouMean, quote, type Problems } from "../../content/problems.ts";
import type { Data, DataPath } from "../files/data.ts";
import { unknownKeyMessage } from "../messages.ts";
import { isRecord, valueAt } from "../files/cursor.ts";

type Issue = z.core.$ZodIssue;

/** Each pass mends one level of nesting at the least. */
const MAX_PASSES = 24;

/**
 * Checks an author's settings and keeps all that it can. A number or a boolean written as text is
 * read as meant. An unknown key is a warning and a wrong value an error, and either is left out.
 * The answer is undefined only when nothing usable remains.
 */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  data: Data,
  problems: Problems,
): z.output<Schema> | undefined {
  const root = { value: structuredClone(data.value) };
  const dropped = new Set<string>();
  const thinned = new Set<string>();

  function mend(issue: Issue): void {
    const path = ["value", ...issue.path];
    const written = valueAt(root, path);
    if (issue.code === "unrecognized_keys") {
      for (const key of issue.keys) {
        const message = unknownKeyMessage(key, issue.message.split(" "));
        problems.warn("unknown-key", data.sourceOf([...issue.path, key]), message);
        remove(root, [...path, key]);
      }
      return;
    }
    const meant = reinterpret(written, issue);
    if (meant !== undefined) return replace(root, path, meant);
    // YAML reads a key with nothing after it as null, which is no mistake.
    const isEcho =
      dropped.has(path.join()) || (issue.code === "too_small" && thinned.has(path.join()));
    const isNews = written !== null && !isEcho;
    if (isNews)
      problems.error("invalid-value", data.sourceOf(issue.path), describe(issue, written));
    const lost = written === undefined ? path.slice(0, -1) : path;
    if (written !== null) dropped.add(lost.join());
    if (isNews) thinned.add(lost.slice(0, -1).join());
    remove(root, lost);
  }

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const result = schema.safeParse(root.value, { error: listKnownKeys });
    if (result.success) return result.data;
    if (pass > 0 && root.value === undefined) break;
    const issues = result.error.issues.flatMap((issue) => narrow(issue, root.value));
    // One value can break several rules, and it is mended once.
    const byPlace = new Map(
      issues.map((issue) => [`${issue.code === "unrecognized_keys"} ${issue.path.join()}`, issue]),
    );
    byPlace.forEach(mend);
    closeGaps(root.value);
  }
  return undefined;
}

/** The only way to learn from an issue which keys its object allows. */
function listKnownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys") return undefined;
  const shape = valueAt(issue.inst?._zod.def, ["shape"]);
  return isRecord(shape) ? Object.keys(shape).join(" ") : undefined;
}

/** Of the forms that a value may take, blames the one that the author was evidently writing. */
function narrow(issue: Issue, root: unknown): Issue[] {
  if (issue.code !== "invalid_union") return [issue];
  const isOtherKind = (inner: Issue): boolean =>
    inner.path.length === 0 && inner.code === "invalid_type";
  const forms = issue.errors.map((form) =>
    form.flatMap((inner) => narrow({ ...inner, path: [...issue.path, ...inner.path] }, root)),
  );
  const written = valueAt(root, issue.path);
  const isReadable = (inner: Issue): boolean =>
    inner.path.length === issue.path.length && reinterpret(written, inner) !== undefined;
  return (
    forms.find((form) => form.some(isReadable)) ??
    forms.find((_, index) => !issue.errors[index]?.some(isOtherKind)) ?? [issue]
  );
}

function reinterpret(written: unknown, issue: Issue): unknown {
  const text = typeof written === "string" ? written.trim().toLowerCase() : undefined;
  if (issue.code === "invalid_value")
    return issue.values.find((value) => String(value).toLowerCase() === text);
  if (issue.code !== "invalid_type") return undefined;
  if (issue.expected === "number" && text && Number.isFinite(Number(text))) return Number(text);
  if (issue.expected === "string" && typeof written === "number") return String(written);
  if (issue.expected === "boolean" && typeof written !== "object")
    return BOOLEANS.get(text ?? written);
  return undefined;
}

const BOOLEANS = new Map<unknown, boolean>([
  ...["true", "yes", "1", 1].map((word) => [word, true] as const),
  ...["false", "no", "0", 0].map((word) => [word, false] as const),
]);

function describe(issue: Issue, written: unknown): string {
  const key = issue.path.length > 0 ? quote(issue.path.join(".")) : "this setting";
  if (written === undefined) return `${key} is missing.`;
  const shown =
    typeof written === "string"
      ? quote(written)
      : quote(JSON.stringify(written)).slice(1, -1).replaceAll('\\"', '"');
  const hint =
    issue.code === "invalid_value" && typeof written === "string"
      ? didYouMean(written, issue.values.map(String))
      : "";
  return `${key} cannot be ${shown}: ${expectationOf(issue)}.${hint}`;
}

/** Of a value that takes none of its forms, the library says only that it is invalid. */
function expectationOf(issue: Issue): string {
  const kindsOf = (each: Issue): string[] => {
    if (each.code === "invalid_union") return each.errors.flat().flatMap(kindsOf);
    return each.code === "invalid_type" && each.path.length === 0 ? [each.expected] : [];
  };
  const kinds = issue.message === "Invalid input" ? kindsOf(issue) : [];
  if (kinds.length > 0) return `expected ${[...new Set(kinds)].join(" or ")}`;
  return issue.message.replace(/^[A-Z][a-z ]+: /, "");
}

function replace(root: object, path: DataPath, value: unknown): void {
  const holder = valueAt(root, path.slice(0, -1));
  if (typeof holder === "object" && holder !== null) Reflect.set(holder, path.at(-1) ?? "", value);
}

function remove(root: object, path: DataPath): void {
  const holder = valueAt(root, path.slice(0, -1));
  if (typeof holder === "object" && holder !== null)
    Reflect.deleteProperty(holder, path.at(-1) ?? "");
}

function closeGaps(value: unknown): void {
  if (Array.isArray(value)) {
    // One at a time, as a long list is more arguments than a call can take.
    for (const member of value.splice(0)) if (member !== undefined) value.push(member);
  }
  if (typeof value === "object" && value !== null) Object.values(value).forEach(closeGaps);
}
