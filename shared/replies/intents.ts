export const INTENTS = ["accept", "decline", "stop", "where", "when", "pass", "none"] as const;
export type Intent = (typeof INTENTS)[number];
