import { PNG } from "pngjs";

/** A blank image. */
export function png(width: number, height: number): Buffer {
  return PNG.sync.write(new PNG({ width, height }));
}
