import {
  addNumber,
  getLinking,
  relinkNumber,
  resumeNumber,
  unlinkNumber,
} from "@shared/routes/numbers/numbers.ts";
import type { Route } from "@shared/routes/route.ts";

type SameShapeAs<R extends Route, Path extends string> = Route &
  Pick<R, Extract<keyof R, "input" | "output">> & { path: Path };

type NumberPath = `${string}/:numberId${string}`;

/** Hosts' numbers and system numbers are handled by the same screens, through parallel routes. */
export interface NumberRoutes {
  add: SameShapeAs<typeof addNumber, string>;
  relink: SameShapeAs<typeof relinkNumber, NumberPath>;
  follow: SameShapeAs<typeof getLinking, NumberPath>;
  resume: SameShapeAs<typeof resumeNumber, NumberPath>;
  unlink: SameShapeAs<typeof unlinkNumber, NumberPath>;
}

export const HOST_ROUTES: NumberRoutes = {
  add: addNumber,
  relink: relinkNumber,
  follow: getLinking,
  resume: resumeNumber,
  unlink: unlinkNumber,
};
