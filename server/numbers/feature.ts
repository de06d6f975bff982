import type { Feature } from "../platform/feature.ts";

export const numbersFeature: Feature = {};
