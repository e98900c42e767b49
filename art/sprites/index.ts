import { BEASTS } from "./beasts.ts";
import { CRITTERS } from "./critters.ts";
import { FINDS } from "./finds.ts";
import { FIXTURES } from "./fixtures.ts";
import { FOES } from "./foes.ts";
import { ICONS } from "./icons.ts";
import type { Look } from "./look.ts";
import { PEOPLE } from "./people.ts";

export const LOOKS: Record<string, Look> = {
  ...PEOPLE,
  ...FOES,
  ...BEASTS,
  ...CRITTERS,
  ...FINDS,
  ...FIXTURES,
  ...ICONS,
};
