/** A controller that also aborts when `signal` does. Safari has had `AbortSignal.any` only since 17.4. */
export function abortedWith(signal: AbortSignal | undefined): AbortController {
  const controller = new AbortController();
  if (signal?.aborted) controller.abort(signal.reason);
  const follow = (): void => controller.abort(signal?.reason);
  signal?.addEventListener('abort', follow);
  controller.signal.addEventListener('abort', () => signal?.removeEventListener('abort', follow));
  return controller;
}

export async function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  signal?.throwIfAborted();
  if (ms <= 0) return;
  await new Promise<void>((resolve) => {
    const timer = setTimeout(wake, ms);
    function wake(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    }
    signal?.addEventListener('abort', wake);
  });
  signal?.throwIfAborted();
}
