export const CELEBRATIONS = ["wedding", "milka", "henna", "graduation", "newborn"] as const;
export type Celebration = (typeof CELEBRATIONS)[number];

export const OPENING_IDS = ["rum", "naba", "furqan", "taha", "blessing", "praise"] as const;
export type OpeningId = (typeof OPENING_IDS)[number];

/** Arabic needs to know this for its verb and its pronouns. */
export const HOST_KINDS = ["man", "woman", "family"] as const;
export type HostKind = (typeof HOST_KINDS)[number];

/** `daughter` is «كريمته»: she is named through her family. */
export const BRIDE_STYLES = ["name", "initial", "daughter", "hidden"] as const;
export type BrideStyle = (typeof BRIDE_STYLES)[number];

export const WORD_LIMITS = { family: 60, name: 30, step: 24, steps: 4, closing: 100 } as const;

interface ProgrammeStep {
  label: string;
  /** On the wall, as `20:30`, or empty. */
  time: string;
}

/** What an invitation says beside its occasion, time, place and rules. */
export interface WordParts {
  celebration: Celebration;
  basmala: boolean;
  opening: OpeningId | null;
  hostKind: HostKind;
  /** The groom's side, or a parent of the graduate or the newborn. */
  firstFamily: string;
  /** The bride's side, or the other parent. */
  secondFamily: string;
  groom: string;
  bride: string;
  brideStyle: BrideStyle;
  /** The graduate or the newborn. */
  child: string;
  childIs: "son" | "daughter";
  programme: ProgrammeStep[];
  closing: string;
}

/** As stored. A part that an event leaves out is empty, and one that a section does is the event's. */
export type InvitationWords = Partial<WordParts>;

export const NO_WORDS: WordParts = {
  celebration: "wedding",
  basmala: false,
  opening: null,
  hostKind: "man",
  firstFamily: "",
  secondFamily: "",
  groom: "",
  bride: "",
  brideStyle: "name",
  child: "",
  childIs: "son",
  programme: [],
  closing: "",
};

/** The event's programme follows its own clock time, and would be wrong beside a section's other one. */
export function wordsInSection(
  event: { words: InvitationWords },
  section?: { time: string | null; words: InvitationWords | null } | null,
): InvitationWords {
  return { ...event.words, ...(section?.time && { programme: [] }), ...section?.words };
}
