import type { Image } from "../model/part.ts";
import { fields, within, type Field } from "../syntax/field.ts";
import { remember } from "../syntax/reading.ts";
import { decimal, path, text } from "../syntax/scalars.ts";

const DATA_URL = /^data:image\/([\w+.-]*);base64,/;

const file = path({ xml: "source", json: "image" });

/** Only XML can embed an image. The model, and so JSON, holds it as a data: URL. */
const source: Field<string | undefined> = {
  read(input) {
    const reference = file.read(input);
    const data = !reference && input.syntax === "xml" && input.within("data");
    if (!data) return reference;
    data.take("encoding");
    const format = text("format").read(input) ?? "";
    return `data:image/${format};base64,${data.element.text.replace(/\s/g, "")}`;
  },
  write(reference, output) {
    const embedded = DATA_URL.exec(reference);
    if (!embedded || output.syntax === "json") return file.write(reference, output);
    if (embedded[1]) output.set("format", embedded[1]);
    const data = output.within("data");
    data.set("encoding", "base64");
    data.element.text = reference.slice(embedded[0].length);
  },
};

const TRANSPARENT = { xml: "trans", json: "transparentcolor" };

/** XML writes this one colour without its #, and JSON is not understood without it. */
const transparentColor: Field<string | undefined> = {
  read: (input) =>
    text(TRANSPARENT)
      .read(input)
      ?.replace(/^(?=[\da-f]+$)/i, "#"),
  write: (color, output) =>
    output.set(TRANSPARENT, output.syntax === "xml" ? color.replace(/^#/, "") : color),
};

const contents = fields<Image>({
  source,
  transparentColor,
  width: decimal({ xml: "width", json: "imagewidth" }),
  height: decimal({ xml: "height", json: "imageheight" }),
});

export const image = within<Image>("image", {
  ...contents,
  read(input) {
    const read = contents.read(input);
    remember(read, input.sourceOf("image"));
    return read;
  },
});
