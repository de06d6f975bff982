/** Where a guest's name and pass sit on a card. The editor and the renderer both go by this. */

/** The designs of the first release, whose ids never change. `GET /api/card-designs` lists all. */
export const CARD_DESIGNS = ["night", "rose", "palm"] as const;

export const CARD_FACES = ["ruqaa", "naskh", "modern", "kufi"] as const;
export type CardFace = (typeof CARD_FACES)[number];

/** `x` and `y` place the centre, as shares of the card from its top left. `size` is of its width. */
export interface Spot {
  x: number;
  y: number;
  size: number;
}

export interface NameSpot extends Spot {
  /** The share of the card's width past which a name shrinks. */
  maxWidth: number;
  face: CardFace;
  color: string;
}

export interface CardLayout {
  name: NameSpot;
  pass: Spot | null;
}

export const NAME_SIZES = { min: 0.02, max: 0.15 };
export const NAME_WIDTHS = { min: 0.2, max: 0.95 };
/** Any smaller, and the code does not survive WhatsApp's compression and a phone's screen. */
export const PASS_SIZES = { min: 0.14, max: 0.45 };

/** The name's initial position on artwork that the host uploaded. */
export const FIRST_NAME_SPOT: NameSpot = {
  x: 0.5,
  y: 0.5,
  size: 0.07,
  maxWidth: 0.7,
  face: "ruqaa",
  color: "#22094f",
};

/** On a stock design this covers the lower rosette. */
export const FIRST_PASS_SPOT: Spot = { x: 0.5, y: 0.858, size: 0.175 };

/** Stands in for a guest in previews. */
export const SAMPLE_NAME = "ضيفنا الكريم";

/** The type size, in pixels, of the lettering that the editor fetches once and then scales. */
export const LETTERING_SIZE = 160;

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** `ink` is the measured size of the name when drawn at a font size of `inkSize` pixels. */
export function nameBox(
  card: Size,
  spot: Omit<NameSpot, "face" | "color">,
  ink: Size,
  inkSize: number,
): Box {
  const scale = Math.min(
    (spot.size * card.width) / inkSize,
    (spot.maxWidth * card.width) / ink.width,
    card.height / ink.height,
  );
  return centred(card, spot, { width: ink.width * scale, height: ink.height * scale });
}

export function passBox(card: Size, spot: Spot): Box {
  const side = Math.min(spot.size * card.width, card.height);
  return centred(card, spot, { width: side, height: side });
}

/** Whole pixels, pushed back inside the card where they would cross its edge. */
function centred(card: Size, { x, y }: Spot, size: Size): Box {
  const width = Math.max(1, Math.round(size.width));
  const height = Math.max(1, Math.round(size.height));
  const within = (start: number, room: number): number =>
    Math.max(0, Math.min(room, Math.round(start)));
  return {
    left: within(x * card.width - width / 2, card.width - width),
    top: within(y * card.height - height / 2, card.height - height),
    width,
    height,
  };
}

/** A guest's title and name, as shown on a card, a pass and the invitation page. */
export function addressee({ title, name }: { title: string; name: string }): string {
  return title ? `${title} ${name}` : name;
}
