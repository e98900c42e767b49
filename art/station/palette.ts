/** The station's colours, under the demo's letters so that its ramps and shadows hold. */
export const STATION_PALETTE: Record<string, number> = {
  k: 0x070a14, // space
  K: 0x141c30, // steel
  d: 0x25324c,
  v: 0x30405f,
  s: 0x3d5070,
  c: 0x4b6084,
  S: 0x738bab,
  w: 0xb2c6da,
  W: 0xf0faff,
  n: 0x241c2e, // rock
  b: 0x3c2f45,
  h: 0x4a3a53,
  B: 0x574560,
  t: 0x7a6378,
  T: 0xa88e98,
  F: 0xa8694c, // skin
  f: 0xeeb590,
  e: 0x0c3434, // toxin
  g: 0x14604a,
  G: 0x22985a,
  l: 0x56d858,
  L: 0xc4ff6e,
  u: 0x12386a, // power
  U: 0x1670a8,
  a: 0x22c0dc,
  A: 0x9cf6ff,
  m: 0x561430, // alarm
  r: 0xb81f48,
  R: 0xf4503c,
  o: 0xff9a2e,
  y: 0xffe066,
  q: 0x1a1238, // starlite
  p: 0x48247c,
  P: 0x9a48d8,
  i: 0xff8ae0,
};
