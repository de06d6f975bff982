export const TONES = {
  neutral: "bg-line/70 text-muted",
  brand: "bg-brand-soft text-brand-deep",
  good: "bg-good-soft text-good",
  caution: "bg-caution-soft text-caution",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};

export type Tone = keyof typeof TONES;
