const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Lets the synchronous work that follows finish before Ctrl-C or a request to terminate ends the
 * process. With no listener a signal ends it at once, wherever it is; with one, it waits its turn.
 */
export function deferInterrupts(): void {
  for (const signal of SIGNALS.filter((name) => process.listenerCount(name) === 0)) {
    const resend = (): void => {
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    };
    process.once(signal, resend);
    // A signal that came meanwhile is delivered within two turns of the event loop.
    setImmediate(() => setImmediate(() => process.off(signal, resend)));
  }
}
