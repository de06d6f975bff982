import type { WhatsAppNumber } from "#shared/schema/numbers";
import type { Connection } from "./channel.ts";

/** A number with its open connection, as the manager hands it to the sender. */
export interface OpenNumber {
  number: WhatsAppNumber;
  workerId: number;
  connection: Connection;
  /** Aborts when no further message may be started. */
  closing: AbortSignal;
  /** False as soon as this worker's lease may have run out. */
  held(): boolean;
}

/** Sends until `closing` aborts, then finishes the current message. It never rejects. */
export type ServeNumber = (openNumber: OpenNumber) => Promise<void>;
