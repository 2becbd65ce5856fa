const startedBy = process.ppid;

/** Resolves when the process is asked to stop. A later signal changes nothing: npm and shells pass on copies. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    // npm signals only the shell that it started this from, and some shells die without passing that on.
    if (process.env.npm_lifecycle_event === 'start') {
      setInterval(() => process.ppid !== startedBy && resolve(), 100).unref();
    }
  });
}
