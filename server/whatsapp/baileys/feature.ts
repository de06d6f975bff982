import type { Feature } from "../../platform/feature.ts";
import { sweepSentCopies } from "./sent-copies.ts";

export const baileysFeature: Feature = { jobs: [sweepSentCopies] };
