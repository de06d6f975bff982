import type { Box } from "#shared/wedding/card-layout";
import { type Block, heightAt, type Placed, placeStack, type Stack, stackBlocks } from "./stack.ts";

/** How far type may shrink and grow. Below `readable`, parts are left out instead. */
const SCALES = { readable: 0.78, largest: 1.16, step: 0.04 };
/** How far the gaps may close and open. Type grows only while they stay `wanted` or wider. */
const SPACING = { tightest: 0.55, wanted: 0.9, widest: 1.8 };

export interface Fitted<Part> extends Placed {
  scale: number;
  leftOut: Part[];
}

/**
 * Sets the blocks as large as the box allows. Those of `optional`, the most wanted first, are kept
 * while the text stays readable. The others always appear, however small that makes them.
 */
export async function fitBlocks<Part extends string, Optional extends Part>(
  blocks: Block<Part>[],
  box: Box,
  { optional, rightToLeft }: { optional: readonly Optional[]; rightToLeft: boolean },
): Promise<Fitted<Optional>> {
  const stackAt = (scale: number, without: Part[]): Promise<Stack> =>
    stackBlocks(
      blocks.filter(({ part }) => !without.includes(part)),
      box.width,
      scale,
    );
  const fits = (stack: Stack, spacing: number): boolean => heightAt(stack, spacing) <= box.height;

  let leftOut = optional.filter((part) => blocks.some((block) => block.part === part));
  for (const wanted of leftOut) {
    const others = leftOut.filter((part) => part !== wanted);
    if (fits(await stackAt(SCALES.readable, others), SPACING.tightest)) leftOut = others;
  }

  let stack = await stackAt(SCALES.readable, leftOut);
  while (!fits(stack, SPACING.tightest)) stack = await stackAt(stack.scale * 0.95, leftOut);
  while (stack.scale < SCALES.largest) {
    const larger = await stackAt(stack.scale + SCALES.step, leftOut);
    if (!fits(larger, SPACING.wanted)) break;
    stack = larger;
  }

  const { scale, solid, gaps } = stack;
  const spacing = Math.min(SPACING.widest, (box.height / scale - solid) / gaps);
  return { ...placeStack(stack, box, { spacing, rightToLeft }), scale, leftOut };
}
