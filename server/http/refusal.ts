import { worded, type Phrase, type Wording } from "../../shared/protocol/words.ts";

/** A request that is turned down, with the status and the words that the client gets. */
export class HttpRefusal extends Error {
  readonly status: number;
  readonly phrase: Phrase | undefined;

  constructor(status: number, why: Wording) {
    const { text, phrase } = worded(why);
    super(text);
    this.phrase = phrase;
    this.status = status;
  }
}
