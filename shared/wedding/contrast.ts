/** The least contrast at which text is comfortable to read, by WCAG 2. */
export const READABLE_CONTRAST = 4.5;

/** How light a `#rrggbb` colour looks: 0 for black, 1 for white. */
export function luminance(colour: string): number {
  const light = (start: number): number => {
    const share = Number.parseInt(colour.slice(start, start + 2), 16) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * light(1) + 0.7152 * light(3) + 0.0722 * light(5);
}

/** From 1 for two equal colours to 21 for black and white. */
export function contrast(one: string, other: string): number {
  const lights = [luminance(one), luminance(other)];
  return (Math.max(...lights) + 0.05) / (Math.min(...lights) + 0.05);
}
