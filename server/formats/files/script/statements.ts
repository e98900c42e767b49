import type * as acorn from "acorn";
import { quote } from "../../../content/problems.ts";
import { type Placed, put } from "../placed.ts";
import { tooDeep } from "../refusals.ts";
import { assign, declareEnum, declareVariables } from "./assignments.ts";
import { evaluate, keyOf, scopeInside } from "./expressions.ts";
import { excerpt, type Scope } from "./scope.ts";
import type { Statement } from "./syntax.ts";
import { Unread } from "./unread.ts";

/** Reads statements in order, and gives what they return, if they do. */
export function readStatements(statements: readonly Statement[], scope: Scope): Placed | undefined {
  const hoisted = statements.filter((each) => each.type === "FunctionDeclaration");
  for (const statement of [...hoisted, ...statements]) {
    try {
      const returned = readStatement(statement, scope);
      if (returned) return returned;
    } catch (error) {
      // A chain of many thousand operators or members parses in a loop, but is read by recursion.
      throw error instanceof RangeError ? tooDeep(scope.reading.locate(statement.start)) : error;
    }
  }
  return undefined;
}

function readStatement(node: Statement, scope: Scope): Placed | undefined {
  if ("declare" in node && node.declare === true) return undefined;
  switch (node.type) {
    case "ReturnStatement":
      return node.argument
        ? evaluate(node.argument, scope)
        : { value: undefined, source: scope.reading.locate(node.start) };
    case "IfStatement":
      return readIf(node, scope);
    case "BlockStatement":
      return readBlock(node, scope);
    case "VariableDeclaration":
      declareVariables(node, scope);
      break;
    case "TSEnumDeclaration":
      declareEnum(node, scope);
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (node.id)
        scope.variables.set(node.id.name, { content: evaluate(node, scope), isConstant: false });
      break;
    case "ExpressionStatement":
      if (!readEffect(node.expression, scope)) skip(node, scope);
      break;
    case "ExportNamedDeclaration":
      readNamedExport(node, scope);
      break;
    case "ExportDefaultDeclaration":
      setExport(evaluate(node.declaration, scope), scope);
      break;
    case "TSExportAssignment":
      setExport(evaluate(node.expression, scope), scope);
      break;
    // An imported name is looked up among the globals where it is used.
    case "ImportDeclaration":
    case "EmptyStatement":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
      break;
    default:
      skip(node, scope);
  }
  return undefined;
}

function readIf(node: acorn.IfStatement, scope: Scope): Placed | undefined {
  const test = evaluate(node.test, scope).value;
  if (test instanceof Unread) {
    skip(node, scope);
    return undefined;
  }
  const branch = test ? node.consequent : node.alternate;
  return branch ? readStatement(branch, scope) : undefined;
}

function readBlock(node: acorn.BlockStatement, outer: Scope): Placed | undefined {
  const hasOwnNames = node.body.some(
    (each) => each.type === "VariableDeclaration" && each.kind !== "var",
  );
  const scope = hasOwnNames ? { reading: outer.reading, variables: new Map(), outer } : outer;
  return readStatements(node.body, scope);
}

/** Whether an expression that stands alone was understood. */
function readEffect(node: acorn.Expression, scope: Scope): boolean {
  if (node.type === "AssignmentExpression") return assign(node, scope) !== undefined;
  if (node.type === "CallExpression" && excerpt(node.callee, scope) === "define") {
    return readDefine(node, scope);
  }
  return !(evaluate(node, scope).value instanceof Unread);
}

/** AMD's `define([needs], factory)`, whose factory returns the module or is the module. */
function readDefine(node: acorn.CallExpression, scope: Scope): boolean {
  const factory = node.arguments.at(-1);
  if (!factory) return false;
  if (factory.type !== "FunctionExpression" && factory.type !== "ArrowFunctionExpression") {
    setExport(evaluate(factory, scope), scope);
    return true;
  }
  const inner = scopeInside(factory, scope);
  if (!inner) return false;
  // Parameters of these names are CommonJS's own, so they hide nothing.
  for (const name of ["module", "exports"]) inner.variables.delete(name);
  const { body } = factory;
  const returned =
    body.type === "BlockStatement" ? readStatements(body.body, inner) : evaluate(body, inner);
  if (returned) setExport(returned, scope);
  return true;
}

function readNamedExport(node: acorn.ExportNamedDeclaration, scope: Scope): void {
  if (node.declaration) readStatement(node.declaration, scope);
  if (node.source) return skip(node, scope);
  const main = node.specifiers.find((each) => keyOf(each.exported, false, scope) === "default");
  if (main) setExport(evaluate(main.local, scope), scope);
}

function setExport(content: Placed, { reading }: Scope): void {
  put(reading.module.value, "exports", content);
}

/** A statement leaves no Unread behind it, so this is the only word of it that the author gets. */
function skip(node: acorn.Node, scope: Scope): void {
  scope.reading.problems.warn(
    "unread-code",
    scope.reading.locate(node.start),
    `${quote(excerpt(node, scope))} is skipped, because zone files are never run. ` +
      "If it changes the zone, write the result as plain values.",
  );
}
