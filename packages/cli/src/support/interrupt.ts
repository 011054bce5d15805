/** The exit status after Ctrl-C. */
export const INTERRUPTED = 130;

/** One Ctrl-C can arrive several times: from the terminal, and from each launcher in between. */
const ECHO_MS = 1500;

/**
 * A signal that Ctrl-C or SIGTERM aborts, so that a command can save its work. The exit status
 * is then 130. A later Ctrl-C ends the process at once.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (): void => {
    first ??= Date.now();
    if (Date.now() - first > ECHO_MS) process.exit(INTERRUPTED);
    process.exitCode = INTERRUPTED;
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
