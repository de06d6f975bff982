const LIBSIGNAL_LINES =
  /^((Closing|Opening|Migrating|Removing old closed|Closing open|V1) session|Session (already|error)|Decrypted message with closed|Failed to decrypt message with any)/;

const FILTERED = Symbol("filtered");

/** libsignal prints whole sessions, private keys included, and has no setting to stop it. */
export function silenceLibsignal(): void {
  for (const level of ["info", "warn", "error"] as const) {
    const print = console[level];
    if (FILTERED in print) continue;
    const filter = (...parts: unknown[]): void => {
      if (typeof parts[0] !== "string" || !LIBSIGNAL_LINES.test(parts[0])) print(...parts);
    };
    console[level] = Object.assign(filter, { [FILTERED]: true });
  }
}
