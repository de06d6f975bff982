import {
  addNumber,
  getLinking,
  relinkNumber,
  resumeNumber,
  unlinkNumber,
} from "@shared/routes/numbers.ts";
import type { Route } from "@shared/routes/route.ts";

type Alike<R extends Route, Path extends string> = Route &
  Pick<R, Extract<keyof R, "input" | "output">> & { path: Path };

type OfOneNumber = `${string}/:numberId${string}`;

/** Hosts' numbers and system numbers are handled by the same screens, through parallel routes. */
export interface NumberRoutes {
  add: Alike<typeof addNumber, string>;
  relink: Alike<typeof relinkNumber, OfOneNumber>;
  follow: Alike<typeof getLinking, OfOneNumber>;
  resume: Alike<typeof resumeNumber, OfOneNumber>;
  unlink: Alike<typeof unlinkNumber, OfOneNumber>;
}

export const HOST_ROUTES: NumberRoutes = {
  add: addNumber,
  relink: relinkNumber,
  follow: getLinking,
  resume: resumeNumber,
  unlink: unlinkNumber,
};
