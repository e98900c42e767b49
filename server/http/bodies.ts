import express, { type RequestHandler } from "express";
import { z } from "zod";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
import { ours } from "../../shared/protocol/words.ts";
import { HttpRefusal } from "./refusal.ts";

/** Any content type is read as JSON, since `curl -d` and simple clients name none or another. */
export const jsonBody: RequestHandler = express.json({ limit: "8kb", type: () => true });

export function checked<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
): z.output<Schema> {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const [issue] = error.issues;
  throw new HttpRefusal(
    400,
    issue?.message.endsWith(".")
      ? issue.message
      : `${issue?.path.join(".") || "The body"}: ${issue?.message}.`,
  );
}

/** Held to the limit by its type: a schema's message has no holes. */
const TOO_LONG: `A name has at most ${typeof MAX_NAME_LENGTH} characters.` = ours(
  "A name has at most 24 characters.",
);

export const Name = z
  .string("A name is text.")
  .transform((name) => name.normalize().replace(/\s+/gu, " ").trim())
  .pipe(
    z
      .string()
      .min(1, ours("A name cannot be empty."))
      .max(MAX_NAME_LENGTH, TOO_LONG)
      .regex(/^\P{C}*$/u, ours("A name cannot hold control or invisible characters.")),
  );

export const Token = z.string("A token is text.").max(200);
export const Password = z
  .string("A password is text.")
  .max(200, ours("A password has at most 200 characters."));
