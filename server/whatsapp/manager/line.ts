import type { WhatsAppNumber } from "../../../shared/schema/numbers.ts";
import type { Connection } from "../channel.ts";

/** An open connection, lent out for sending. */
export interface Line {
  number: WhatsAppNumber;
  workerId: number;
  connection: Connection;
  /** Aborts when no further message may be started. */
  closing: AbortSignal;
  /** False from the moment the lease is in doubt. */
  held(): boolean;
}

/** Uses a line until it is closing, then finishes the message in hand. It never rejects. */
export type ServeLine = (line: Line) => Promise<void>;
