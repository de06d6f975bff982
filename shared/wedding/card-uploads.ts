export const UPLOAD_LIMITS = {
  /** Also the most that a stored video may be: WhatsApp takes 16. */
  megabytes: 15,
  /** A video that will be converted. An iPhone fills this with a minute and a half of 1080p. */
  videoMegabytes: 100,
  /** A longer one would look poor once it fits `megabytes`. */
  videoMinutes: 3,
  /** Of one account, being uploaded, waiting or being converted. */
  videosAtOnce: 3,
  /** The pages of a PDF that are offered as thumbnails. */
  thumbnails: 24,
} as const;

/** The details of the refusal `page_needed`. A thumbnail is a data URL. */
export interface PageChoice {
  pageCount: number;
  thumbnails: string[];
}
