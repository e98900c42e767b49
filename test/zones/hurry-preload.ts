import { Metronome } from "../../server/rooms/metronome.ts";

// Loaded with --import. Only the ticks come faster: the store's and the sockets' deadlines stay as they are.

const TIMES_AS_FAST = 25;

// oxlint-disable-next-line typescript/unbound-method
const { setRate } = Metronome.prototype;
Metronome.prototype.setRate = function (perSecond) {
  setRate.call(this, perSecond * TIMES_AS_FAST);
};
