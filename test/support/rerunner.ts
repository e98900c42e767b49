import { registerHooks } from "node:module";
import { pathToFileURL } from "node:url";

// A process that runs the built command again each time that it is sent arguments. See processes.ts.

const program = process.argv[2]!;
const project = new URL("../..", import.meta.url).href;
const exit = process.exit.bind(process);
let runs = 0;

/** It keeps the TypeScript plugins that it has loaded, out of reach of the hook below. */
let hasLoadedJiti = false;

// Each run reads a world's plugins afresh.
registerHooks({
  resolve(specifier, context, next) {
    const found = next(specifier, context);
    hasLoadedJiti ||= specifier === "jiti";
    const isKept = ["node:", `${project}dist/`, `${project}node_modules/`].some((start) =>
      found.url.startsWith(start),
    );
    return isKept ? found : { ...found, url: `${found.url}#${runs}` };
  },
});

// Sent by the same channel as the end of the run, so that it cannot come after that.
for (const name of ["stdout", "stderr"] as const)
  process[name].write = (text) => process.send!({ [name]: String(text) });
// `serve` sets a timer to end its process, with no code.
process.exit = ((code) => code !== undefined && exit(code)) as typeof exit;
process.on("disconnect", () => exit());

process.on("message", (args: string[]) => void run(args));

async function run(args: string[]) {
  const before = listeners();
  process.argv = [process.execPath, program, ...args];
  await import(`${pathToFileURL(program).href}?run=${++runs}`).catch((error: unknown) => {
    // As a fault in a process of its own would.
    process.removeAllListeners("unhandledRejection");
    throw error;
  });
  const code = Number(process.exitCode ?? 0);
  for (const added of listeners()) {
    if (before.some(({ event, listener }) => event === added.event && listener === added.listener))
      continue;
    added.emitter.off(added.event, added.listener);
    if (added.event === "exit") added.listener(code);
  }
  process.exitCode = undefined;
  process.send!({ code, isSpent: hasLoadedJiti });
}

function listeners() {
  return [process, process.stdout].flatMap((emitter: NodeJS.EventEmitter) =>
    emitter
      .eventNames()
      .flatMap((event) =>
        emitter.listeners(event).map((listener) => ({ emitter, event, listener })),
      ),
  );
}
