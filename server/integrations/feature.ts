import type { Feature } from "../platform/feature.ts";
import type { Binding } from "../platform/http/binding.ts";

/** `others` are the routes of every other feature. */
export function integrationsFeature(_others: Binding[]): Feature {
  return {};
}
