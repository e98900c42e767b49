import { isRecord } from "../../../files/cursor.ts";
import type { Property, TypedValue } from "../model/part.ts";
import { both, fields, list, orElse, whole, type Field, type Input } from "../syntax/field.ts";
import type { JsonInput } from "../syntax/json-input.ts";
import { JsonOutput, type Scalar, type XmlOutput } from "../syntax/output.ts";
import { entryOf, isEmpty } from "../syntax/places.ts";
import { flagFrom, numberFrom, text, textFrom } from "../syntax/scalars.ts";

const PROPERTIES = { key: "properties", tags: ["property"], within: "properties" } as const;
const ITEMS = { key: "value", tags: ["item"] } as const;

/** Tiled's JSON gives a class's members no types. Those that their values do not show go here. */
const MEMBER_TYPES = "membertypes";

const typedValue: Field<TypedValue> = {
  read(input) {
    const type = text("type").read(input) || typeShownBy(input.peek("value"));
    // A project file spells it with a capital.
    const propertyType = text("propertytype").read(input) ?? text("propertyType").read(input);
    return { type, ...(propertyType ? { propertyType } : {}), ...readContents(type, input) };
  },
  write({ type, propertyType, value, members, items }, output) {
    if (type !== "string" || output.syntax === "json") output.set("type", type);
    if (propertyType) output.set("propertytype", propertyType);
    if (members) {
      if (output.syntax === "xml") properties.write(members, output);
      else writeMembers(members, output);
    } else if (items) {
      if (output.syntax === "json") output.set("value", []);
      list(ITEMS, item).write(items, output);
    } else if (value !== undefined) {
      const moved = type === "file" ? output.writing.rebase(String(value)) : value;
      if (output.syntax === "xml") writeXmlValue(moved, output);
      else output.set("value", moved);
    }
  },
};

const item = whole(typedValue);

export const property: Field<Property> = whole(
  both(fields<{ name: string }>({ name: orElse("", text("name")) }), typedValue),
);

export const properties: Field<Property[]> = {
  read(input) {
    if (input.syntax === "json" && isRecord(input.peek("properties"))) {
      // Before Tiled 1.2, values and types were two objects keyed by name.
      const types = input.take("propertytypes");
      return readKeyed(input, "properties", (name) => ({ type: entryOf(types, name) }));
    }
    return list(PROPERTIES, property).read(input);
  },
  write: list(PROPERTIES, property).write,
};

function typeShownBy(value: unknown): string {
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  if (typeof value === "boolean") return "bool";
  if (Array.isArray(value)) return "list";
  return isRecord(value) ? "class" : "string";
}

function readContents(type: string, input: Input): Pick<TypedValue, "value" | "members" | "items"> {
  if (input.syntax === "xml") {
    if (type === "class") return { members: properties.read(input) };
    if (type === "list") return { items: list(ITEMS, item).read(input) };
    // Text with line breaks is the element's content.
    const content = input.element.text.trim() === "" ? "" : input.element.text;
    return { value: valueAs(type, input.take("value") || content) };
  }
  const written = input.peek("value");
  if (Array.isArray(written)) return { items: readItems(written, input) };
  if (type === "class" && written === undefined) return { members: [] };
  if (isRecord(written)) {
    const types = input.take(MEMBER_TYPES);
    return { members: readKeyed(input, "value", (name) => entryOf(types, name)) };
  }
  return { value: valueAs(type, textFrom(input.take("value")) ?? "") };
}

function valueAs(type: string, written: string): Scalar {
  if (type === "bool") return flagFrom(written) ?? written;
  const isNumeric = type === "int" || type === "float" || type === "object";
  return isNumeric ? (numberFrom(written) ?? written) : written;
}

/** Tiled writes each item as a type and a value. People write bare values. */
function readItems(written: unknown[], input: JsonInput): TypedValue[] {
  input.take("value");
  return written.map((value, index) => {
    const isTyped = isRecord(value) && "type" in value && "value" in value;
    return item.read(input.standIn(isTyped ? value : { value }, "value", index));
  });
}

function readKeyed(input: JsonInput, key: string, typeOf: (name: string) => unknown): Property[] {
  return Object.entries(input.take(key) ?? {}).map(([name, value]: [string, unknown]) => {
    const typing = typeOf(name);
    return property.read(
      input.standIn({ ...(isRecord(typing) && typing), name, value }, key, name),
    );
  });
}

function writeMembers(members: Property[], output: JsonOutput): void {
  const values = output.child("value");
  const types = new JsonOutput(output.writing);
  for (const member of members) {
    const written = new JsonOutput(output.writing);
    item.write(member, written);
    const { value, ...typing } = written.keys;
    if (typing.type === typeShownBy(value)) delete typing.type;
    values.set(member.name, value);
    if (!isEmpty(typing)) types.set(member.name, typing);
  }
  if (!isEmpty(types.keys)) output.set(MEMBER_TYPES, types.keys);
}

function writeXmlValue(value: Scalar, output: XmlOutput): void {
  const written = String(value);
  if (written.includes("\n") && written.trim() !== "") output.element.text = written;
  else output.set("value", written);
}
