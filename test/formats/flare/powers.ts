import { HEADER, layer, lines } from "./mod.ts";

export const ARENA =
  HEADER + layer("collision", "1,1,1,1,1,1,1,1", "0,0,0,0,0,0,0,0", "1,1,1,1,1,1,1,1");

const blocks = (heading: string, ...all: string[]) =>
  all.map((each) => lines(`[${heading}] | ${each}`)).join("");

const BLOW = "type=fixed | use_hazard=true | base_damage=melee | radius=1 | starting_pos=melee";
const BOLT = "type=missile | use_hazard=true | base_damage=ment | speed=12 | lifespan=500ms";

const enemy = (name: string, text: string) => ({
  [`enemies/${name.toLowerCase()}.txt`]: lines(
    `name=${name} | categories=${name.toLowerCase()} | level=1 | stat=hp,400 | speed=0 | ${text}`,
  ),
});

/** A game whose hero has 200 health, so that damage to a player is halved. */
export const POWERS = {
  "engine/stats.txt": lines(
    "stat=hp,200 | stat=mp,20 | stat_per_level=mp,5 | stat=mp_regen,6 | stat_per_primary=wits,mp,3",
  ),
  "engine/elements.txt": blocks("element", "id=fire", "id=ice"),
  "engine/classes.txt": blocks(
    "class",
    "name=Mage | equipment=7 | carried=8,8,9,10 | currency=15 | primary=wits,2 | powers=3 | default_power_tab=1",
    "name=Thug | powers=1,2",
  ),
  "powers/trees/default.txt": blocks(
    "power",
    "id=2 | tab=0",
    "id=4 | tab=1 | requires_point=true | requires_primary=wits,6",
    "id=5 | tab=1 | requires_point=true | upgrades=4",
  ),
  "powers/effects.txt": blocks(
    "effect",
    "id=chill | name=Chill | type=speed",
    "id=cut | name=Cut | type=damage",
    "id=glow",
  ),
  "powers/powers.txt": blocks(
    "power",
    `id=1 | name=Swing | ${BLOW}`,
    `id=2 | name=Bash | ${BLOW} | requires_mp=5 | post_effect=stun,0,2s | post_effect=knockback,20,100ms`,
    `id=3 | name=Ember | ${BOLT} | requires_mp=4 | trait_elemental=fire | modifier_damage=multiply,200`,
    "id=4 | name=Ward | type=fixed | buff=true | base_damage=ment | modifier_damage=multiply,300 | post_effect=shield,0,0",
    "id=5 | name=Resolve | type=fixed | buff=true | post_effect=resist_all,100,5s | post_effect=glow,0,5s",
    `id=6 | name=Spark | ${BOLT}`,
    "id=7 | type=fixed | buff=true | requires_item=8 | post_effect=mpot_percent,25,1s",
    `id=8 | name=Fire Scroll | ${BOLT} | requires_item=9 | trait_elemental=fire`,
    `id=9 | ${BOLT} | trait_elemental=ice | post_effect=chill,50,2s`,
    "id=10 | type=spawn | spawn_type=rat | spawn_limit=fixed,2",
    "id=11 | type=fixed | buff=true | base_damage=ment | post_effect=heal,0,0",
    "id=12 | type=fixed | use_hazard=true | base_damage=ment | radius=3 | multitarget=true",
    `id=13 | ${BLOW} | post_effect=cut,4,3s`,
    "id=14 | type=fixed | buff=true | passive=true | post_effect=resist_stun,100,0",
    "id=15 | type=spawn | spawn_type=rat | requires_item=10",
    `id=16 | name=Echo | ${BLOW} | post_power=16 | post_effect=accuracy,5,1s | requires_mp=1`,
  ),
  "items/items.txt": blocks(
    "item",
    "id=5 | name=Brass Key",
    "id=7 | name=Wand | item_type=main | dmg=ment,20,20 | bonus=mp,4 | bonus=ice_resist,50",
    "id=8 | name=Tonic | power=7 | max_quantity=9",
    "id=9 | name=Fire Scroll | power=8",
    "id=10 | name=Rat Scroll | power=15",
  ),
  ...enemy(
    "Witch",
    "stat=dmg_ment_min,40 | stat=dmg_ment_max,40 | power=ranged,9,50 | stat=fire_resist,50",
  ),
  ...enemy("Lich", "power=on_join_combat,10,100 | chance_flee=20"),
  ...enemy("Priest", "stat=dmg_ment_min,100 | power=on_half_dead,11,100 | combat_style=passive"),
  ...enemy(
    "Urchin",
    "hp=30 | stat=dmg_ment_min,20 | power=on_hit,13,100 | power=on_death,12,100 | combat_style=passive",
  ),
  ...enemy("Dummy", "combat_style=passive"),
  ...enemy("Golem", "combat_style=passive | passive_powers=14"),
};
