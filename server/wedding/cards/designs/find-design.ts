import { invalidField, OperatorError } from "#server/platform/errors";
import { packagePath } from "#server/platform/package-root";
import type { Colourway } from "#shared/wedding/card-design";
import { type Design, readDesigns } from "./read-designs.ts";

const FOLDER = packagePath("attached_assets", "designs");

let designs: Design[] | undefined;

/** In the order in which hosts are offered them. The folder is read once. */
export function listDesigns(): Design[] {
  designs ??= readDesigns(FOLDER);
  return designs;
}

function findDesign(id: string): Design | undefined {
  return listDesigns().find((design) => design.id === id);
}

export function defaultDesign(): Design {
  const [first] = listDesigns();
  if (!first) throw new OperatorError(`There is no card design in ${FOLDER}`);
  return first;
}

export interface DesignChoice {
  design: Design;
  colourway: Colourway;
}

/** What a card stored. A design or colourway that has since been removed gives the default. */
export function designOf(card?: { design: string | null; colourway: string | null }): DesignChoice {
  const design = findDesign(card?.design ?? "") ?? defaultDesign();
  const colourway = design.colourways.find(({ id }) => id === card?.colourway);
  return { design, colourway: colourway ?? design.colourways[0] };
}

/** What a host asked for, or 422. */
export function requireDesign(asked: { design: string; colourway?: string }): DesignChoice {
  const choice = designOf({ design: asked.design, colourway: asked.colourway ?? null });
  if (choice.design.id !== asked.design) {
    throw invalidField("design", "invalid_input", "لم نجد هذا التصميم. اختر تصميمًا من القائمة.");
  }
  if (asked.colourway && choice.colourway.id !== asked.colourway) {
    throw invalidField("colourway", "invalid_input", "ليس هذا اللون من ألوان التصميم. اختر غيره.");
  }
  return choice;
}
