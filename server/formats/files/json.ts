import { printParseErrorCode, visit } from "jsonc-parser";
import { LIMITS } from "../../content/limits.ts";
import { quote } from "../../content/problems.ts";
import type { Data } from "./data.ts";
import { endOfString, findNext, outline } from "./json-outline.ts";
import { type Locate, locator } from "./lines.ts";
import { badSyntax, tooDeep } from "./refusals.ts";

const MENDS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "Put text and keys in straight double quotes.",
  PropertyNameExpected: "A key in double quotes belongs here.",
  ValueExpected: "A value belongs here.",
  ColonExpected: "Put a colon after the key.",
  CommaExpected: "Put a comma before it, or close the list or object above.",
  CloseBraceExpected: "Close the object with }.",
  CloseBracketExpected: "Close the list with ].",
  EndOfFileExpected: "Remove what follows the last closing bracket.",
  UnexpectedEndOfComment: "Close the comment with */.",
  UnexpectedEndOfString: "Close the text with a double quote on the same line.",
  UnexpectedEndOfNumber: "Finish the number.",
  InvalidUnicode: "Write a backslash as \\\\, or follow \\u with four hex digits.",
  InvalidEscapeCharacter: "Write a backslash as \\\\.",
  InvalidCharacter: "Write a tab in text as \\t, and remove other control characters.",
};

/** JSON, in which comments and trailing commas are allowed. */
export function parseJson(text: string, file: string): Data {
  const locate = locator(text, file);
  const json = strictJson(text, locate);
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    refuse(text, locate);
  }
  const offsetOf = outline(json);
  return { value, sourceOf: (path) => locate(offsetOf(path)) };
}

/** Blanks out comments and trailing commas, so that offsets hold and the native parser will do. */
function strictJson(text: string, locate: Locate): string {
  const json = withoutComments(text);
  const commas: Span[] = [];
  let depth = 0;
  for (let at = 0; (at = findNext(json, /["[\]{}]/g, at)) < json.length; at++) {
    if (json[at] === '"') {
      at = endOfString(json, at) - 1;
    } else if (json[at] === "[" || json[at] === "{") {
      if (++depth > LIMITS.nesting) throw tooDeep(locate(at));
    } else {
      depth = Math.max(0, depth - 1);
      const last = lastMarkBefore(json, at);
      const followsValue = !"[{".includes(json.charAt(lastMarkBefore(json, last)));
      if (json[last] === "," && followsValue) commas.push([last, last + 1]);
    }
  }
  return blanked(json, commas);
}

function withoutComments(text: string): string {
  const comments: Span[] = [];
  for (let at = 0; (at = findNext(text, /["/]/g, at)) < text.length;) {
    if (text[at] === '"') {
      at = endOfString(text, at);
    } else {
      const end = endOfComment(text, at);
      if (end === undefined) break;
      comments.push([at, end]);
      at = end;
    }
  }
  return blanked(text, comments);
}

function endOfComment(text: string, start: number): number | undefined {
  if (text.startsWith("//", start)) return findNext(text, /[\r\n]/g, start);
  const closing = text.startsWith("/*", start) ? text.indexOf("*/", start + 2) : -1;
  return closing < 0 ? undefined : closing + 2;
}

type Span = readonly [start: number, end: number];

function blanked(text: string, spans: readonly Span[]): string {
  let [result, copied] = ["", 0];
  for (const [start, end] of spans) {
    result += text.slice(copied, start) + " ".repeat(end - start);
    copied = end;
  }
  return result + text.slice(copied);
}

function lastMarkBefore(json: string, offset: number): number {
  let at = offset - 1;
  while (json.charCodeAt(at) <= 0x20) at--;
  return at;
}

/** The native parser's messages differ between Node versions, and do not always say where. */
function refuse(text: string, locate: Locate): never {
  visit(
    text,
    {
      onError(code, offset, length) {
        const fault =
          length > 0
            ? `${quote(text.slice(offset, offset + length))} cannot stand here.`
            : text.trim() === ""
              ? "the file is empty."
              : "the file ends too soon.";
        const mend = MENDS[printParseErrorCode(code)] ?? "Correct or remove it.";
        const source = locate(Math.min(offset, text.trimEnd().length));
        throw badSyntax("JSON", source, `${fault} ${mend}`);
      },
    },
    { allowTrailingComma: true },
  );
  throw badSyntax("JSON", locate(0), "it holds a character that JSON forbids. Save it again.");
}
