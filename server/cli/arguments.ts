import path from "node:path";
import { InvalidArgumentError, Option } from "commander";

export const PATH_HELP = "a world's folder, a zone's folder, or one map";

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

export function endingIn(...extensions: string[]): (file: string) => string {
  return (file) => {
    if (extensions.includes(path.extname(file).toLowerCase())) return file;
    throw new InvalidArgumentError(`Expected a file name that ends in ${extensions.join(" or ")}.`);
  };
}

export function seedOption(): Option {
  return new Option("--seed <number>", "the same seed gives the same result")
    .argParser(wholeNumber(0, 2 ** 32 - 1))
    .default(1);
}
