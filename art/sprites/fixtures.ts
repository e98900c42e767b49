import { CLEAR } from "../palette.ts";
import { ellipse, outline, repaint, type Picture } from "../picture.ts";
import { looping, stills, type Look } from "./look.ts";

function swirl(phase: number): Picture {
  const bands = "pPiWAaUu";
  const spiral = repaint(ellipse(14, 20, "P"), (color, x, y) => {
    const [across, down] = [(x - 6.5) / 7, (y - 9.5) / 10];
    const turns = Math.atan2(down, across) / (2 * Math.PI) + Math.hypot(across, down) + phase + 1;
    return color === CLEAR ? color : (bands[Math.floor(turns * 8) % 8] ?? color);
  });
  return outline(outline(spiral, "P"));
}

/** What stands in a zone to be used. */
export const FIXTURES: Record<string, Look> = {
  portal: { idle: [0, 0.25, 0.5, 0.75].map(swirl) },
  ...stills(
    ["door", "chest", "stash"],
    `
    sSSSSSSSSSSSSs  ..............  ..............
    SsbtBbtBbtBbsS  ..............  ..............
    SbBtBbtBbtBbbs  ..............  ..SwUUUUUUwS..
    SddddddddddddS  ..oyttttttyo..  .USwaaaaaawSU.
    sdSddSddSddSds  .BoyttttttyoB.  .USwaaaaaawSU.
    SbBtBbtBbtBbbS  .BoyBBBBBByoB.  .USSUUUUUUSSU.
    SbBtBbtBbyyybs  .booBBBBBBoob.  .usSUUyyUUSsu.
    sbBtBbtBbykybS  .nnnnnyynnnnn.  .KKKKyyyyKKKK.
    SbBtBbtBboyobS  .BoyBBykBByoB.  .USwUykkyUwSU.
    SbBBBbBBbBBbbs  .BoyBBooBByoB.  .USwUoyyoUwSU.
    sddddddddddddS  .boyBBBBBByob.  .USwUUooUUwSU.
    SdSddSddSddSds  .boobbbbbboob.  .uSSUUUUUUSSu.
    SbBBBbBBbBBbbS  .noobbbbbboon.  .usSuuuuuuSsu.
    snbbbnbbnbbnns  ..............  .sss......sss.`,
  ),
  ...stills(
    ["sign", "lever", "grave"],
    `
    .....tB.....  ........Rr..  ....wwwS....
    TTTTTTTTTTTt  .......RWrr.  ..wwSSSSSs..
    TttttttttttB  .......rrrm.  .wSSSddSSSs.
    TtbbtbbbtbtB  .......Smm..  .wSSSddSSSs.
    TttttttttttB  ......wS....  .wSddddddSs.
    TtbbbtbbbttB  ......Ss....  .wSSSddSSSs.
    TttttttttttB  .....wS.....  .wSSSddSSSs.
    BBBBBBBBBBBB  .....Ss.....  .wSSSddSSss.
    .....bb.....  ..SSwkkwSS..  .SSSSSSSsGs.
    .....Bb.....  .sSSSSSSSSs.  .GSSssssGGs.
    .....Bb.....  .sysssssyss.  GlGssssGlGGs
    .....Bb.....  .dddddddddd.  gGggddddggGg`,
  ),
  shrine: looping(`
    .....AW.....  ............
    ....AWWa....  .....AW.....
    ...AAWAaU...  ....AWWa....
    ...AAAaaU...  ...AWWAaU...
    ...aAAaUU...  ...AAWaaU...
    ....aaUU....  ...aAAaUU...
    .....aU.....  ....aaUU....
    ............  .....aU.....
    ............  ............
    .wwwwwwwwSS.  .wwwwwwwwSS.
    .SSSSSSSSss.  .SSSSSSSSss.
    ...dddddd...  ...dddddd...
    ...wSAaSs...  ...wSWASs...
    ...wSaASs...  ...wSAWSs...
    ...wSSSSs...  ...wSSSSs...
    .wwwSSSSSSs.  .wwwSSSSSSs.
    SSSGGssssssd  SSSGGssssssd`),
};
