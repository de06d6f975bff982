// What passes between `decode-picture.ts` and its threads.

import type { Size } from "#shared/wedding/card-layout";
import type { RefusalCode } from "./refusals.ts";

export interface Pixels extends Size {
  data: Uint8Array<ArrayBuffer>;
  channels: 3 | 4;
  /** An ICC profile. Without one the colours are sRGB. */
  profile?: Uint8Array | "display-p3";
}

export interface PdfRequest {
  format: "pdf";
  bytes: Uint8Array;
  /** Counted from one. `ask` gives thumbnails, unless there is only one page. */
  page: number | "ask";
  longestSide: number;
}

export type DecodeRequest = PdfRequest | { format: "heic"; bytes: Uint8Array };

export type Decoded = { picture: Pixels } | { pageCount: number; thumbnails: Pixels[] };

export type DecodeReply = Decoded | { refused: RefusalCode };
