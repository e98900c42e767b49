const named = document.querySelector<HTMLMetaElement>('meta[name="game-server"]')?.content;

/** Whether `zonekeep client` wrote this page, to be hosted apart from its game. */
export const IS_EXPORTED = named !== undefined;

export const SERVER = named ?? new URL(".", location.href).href;
