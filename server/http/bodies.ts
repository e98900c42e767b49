import express, { type RequestHandler } from "express";
import { z } from "zod";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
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

export const Name = z
  .string("A name is text.")
  .transform((name) => name.normalize().replace(/\s+/gu, " ").trim())
  .pipe(
    z
      .string()
      .min(1, "A name cannot be empty.")
      .max(MAX_NAME_LENGTH, `A name has at most ${MAX_NAME_LENGTH} characters.`)
      .regex(/^\P{C}*$/u, "A name cannot hold control or invisible characters."),
  );

export const Token = z.string("A token is text.").max(200);
export const Password = z
  .string("A password is text.")
  .max(200, "A password has at most 200 characters.");
