import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseSync } from "@swc/core";
import { wordForStat } from "../../shared/protocol/words.ts";
import { PROJECT } from "../support/needs.ts";

/** The calls that take a text of ours, and which of their arguments it is. */
const TAKERS = new Map(
  Object.entries({ say: 0, phrase: 0, ours: 0, inform: 1, refuse: 2, HttpRefusal: 1 }),
);
const READ_ALOUD = new Set([
  "title",
  "aria-label",
  "label",
  "placeholder",
  "hint",
  "alt",
  "text",
  "action",
  "legend",
]);

function isForPlayers(called: string, file: string) {
  if (called === "inform" || called === "refuse") return file.startsWith("server/sim/");
  // Only an admin reads the refusals of these.
  return called !== "HttpRefusal" || !/^server\/http\/(admin\/|bans\.ts$)/.test(file);
}

const hasWords = (text: string) => /\p{L}/u.test(text.replace(/\{\w+\}/g, ""));

/** As loosely as the parser's JSON. */
type Node = ReturnType<typeof JSON.parse>;

function* nodesIn(node: Node): Generator<Node> {
  if (typeof node !== "object" || node === null) return;
  if (node.type) yield node;
  for (const inner of Object.values(node)) yield* nodesIn(inner);
}

/** The literals that an expression may come to, or that a table holds. */
function outcomesOf(node: Node): Node[] {
  switch (node?.type) {
    case "StringLiteral":
    case "TemplateLiteral":
      return [node];
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(outcomesOf);
    case "BinaryExpression":
      if (node.operator === "&&") return outcomesOf(node.right);
      return ["??", "||", "+"].includes(node.operator)
        ? [node.left, node.right].flatMap(outcomesOf)
        : [];
    case "ParenthesisExpression":
    case "JSXExpressionContainer":
      return outcomesOf(node.expression);
    case "ArrayExpression":
      return node.elements.flatMap((each: Node) => outcomesOf(each.expression));
    case "ObjectExpression":
      return node.properties.flatMap((each: Node) => outcomesOf(each.value));
    default:
      return [];
  }
}

const written = (node: Node): string =>
  node.value ?? node.quasis.map((each: Node) => each.raw).join("{hole}");

/** The texts that some code gives to the catalogue, and those that it would show without it. */
export function textsIn(code: string, file: string) {
  const [marked, bare]: [string[], string[]] = [[], []];
  for (const node of nodesIn(parseSync(code, { syntax: "typescript", tsx: file.endsWith("x") }))) {
    const called = node.callee?.value;
    const argument = (at = -1) => outcomesOf(node.arguments?.[at]?.expression);
    if (TAKERS.has(called) && isForPlayers(called, file))
      for (const each of argument(TAKERS.get(called)))
        if (each.type === "StringLiteral") marked.push(each.value);
        else bare.push(written(each));
    if (["toast", "float"].includes(node.callee?.property?.value))
      bare.push(...argument(0).map(written));
    if (node.type === "JSXAttribute" && READ_ALOUD.has(node.name.value))
      bare.push(...outcomesOf(node.value).map(written));
    if (node.type === "JSXElement" || node.type === "JSXFragment")
      for (const child of node.children)
        bare.push(...(child.type === "JSXText" ? [child] : outcomesOf(child)).map(written));
  }
  return {
    // A stat is listed by its key.
    marked: marked
      .filter(hasWords)
      .map((text) => (/^[a-z]+[A-Z]\w+$/.test(text) ? wordForStat(text) : text)),
    bare: bare.filter(hasWords).map((text) => `${file}: ${text.trim()}`),
  };
}

export function textsInSource() {
  const files = globSync("{server,shared,client-demo}/**/*.{ts,tsx}", { cwd: PROJECT });
  const found = files.map((file) => textsIn(readFileSync(path.join(PROJECT, file), "utf8"), file));
  return {
    marked: [...new Set(found.flatMap(({ marked }) => marked))],
    bare: found.flatMap(({ bare }) => bare),
  };
}
