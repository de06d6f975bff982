import { foldText } from "#shared/basics/arabic";

/** A guest's `foldedName`. The label has a line of its own, so that SQL can keep it. */
export function searchText({ name, label }: { name: string; label?: string }): string {
  return label ? `${foldText(name)}\n${foldText(label)}` : foldText(name);
}
