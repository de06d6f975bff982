import type { Feature } from "../platform/feature.ts";

export const lifecycleFeature: Feature = {};
