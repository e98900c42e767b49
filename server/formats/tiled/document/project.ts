import { parseJson } from "../../files/json.ts";
import { readText } from "../../files/text.ts";
import { parseXml, type XmlElement } from "../../files/xml.ts";
import { property } from "./elements/properties.ts";
import type { Property } from "./model/part.ts";
import { list, type Input } from "./syntax/field.ts";
import { JsonInput } from "./syntax/json-input.ts";
import { startReading } from "./syntax/reading.ts";
import { text } from "./syntax/scalars.ts";
import { XmlInput } from "./syntax/xml-input.ts";

export interface ClassDefinition {
  name: string;
  /** With their default values. */
  members: Property[];
  /** What it can be the class of, such as "tile" or "property". Absent: anything. */
  useAs?: string[];
}

export interface EnumDefinition {
  name: string;
  values: string[];
  /** A number is then one bit for each value, and not an index. */
  valuesAsFlags: boolean;
}

export interface Project {
  classes: ClassDefinition[];
  enums: EnumDefinition[];
  automappingRulesFile?: string;
  /** Before Tiled 1.9, the classes of objects were in a file of their own. */
  objectTypesFile?: string;
}

export function loadProject(file: string): Project {
  const data = parseJson(readText(file), file);
  const input = new JsonInput(data.value, data, [], startReading(file));
  const types = input.list({ key: "propertyTypes" });
  return {
    classes: types
      .filter((type) => type.peek("type") === "class")
      .map((type) => ({ ...classOf(type, "members"), useAs: wordsIn(type.peek("useAs")) })),
    enums: types
      .filter((type) => type.peek("type") === "enum")
      .map((type) => ({
        name: text("name").read(type) ?? "",
        values: wordsIn(type.peek("values")) ?? [],
        valuesAsFlags: type.peek("valuesAsFlags") === true,
      })),
    automappingRulesFile: text("automappingRulesFile").read(input),
    objectTypesFile: text("objectTypesFile").read(input),
  };
}

function wordsIn(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.map(String) : undefined;
}

export function loadObjectTypes(file: string): ClassDefinition[] {
  const content = readText(file);
  const reading = startReading(file);
  if (/^\s*</.test(content)) {
    return parseXml(content, file).children.map((type) => {
      const input = new XmlInput({ ...type, children: type.children.map(withValue) }, reading);
      return classOf(input, "properties");
    });
  }
  const data = parseJson(content, file);
  return [data.value]
    .flat()
    .map((type, index) => classOf(new JsonInput(type, data, [index], reading), "properties"));
}

function classOf(input: Input, key: string): ClassDefinition {
  const members = list({ key, tags: ["property"] }, property).read(input);
  return { name: text("name").read(input) ?? "", members };
}

/** objecttypes.xml says `default` where a map says `value`. */
function withValue(element: XmlElement): XmlElement {
  const { default: value = "", ...attributes } = element.attributes;
  return { ...element, attributes: { value, ...attributes } };
}
