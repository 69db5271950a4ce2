// Loaded before a server that npm starts. npm passes SIGTERM only to the shell that it runs the script in, and Debian's
// sh ends without passing it on. `exec` would mend that, but cmd.exe has none. So the server stops when its shell has gone.
const shell = process.ppid;

function shellHasGone() {
  // Unix gives an orphan a new parent. Windows keeps the old id.
  if (process.ppid !== shell) return true;
  try {
    process.kill(shell, 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
  }
}

const watch = setInterval(() => {
  // Emitted, because on Windows a signal that is sent ends the process without running its listeners.
  if (shellHasGone()) process.emit('SIGTERM', 'SIGTERM');
}, 200).unref();

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    // The shell may have had the same signal, and a second one would cut the server's shutdown short.
    clearInterval(watch);
    // Listening takes the place of the default, which is to end.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  });
}
