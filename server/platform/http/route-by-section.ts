import { type RequestHandler, Router } from "express";
import type { Binding } from "./binding.ts";

/** `/api/events` of `/api/events/:eventId/guests`, and `/i` of `/i/:token`. */
function sectionOf(path: string): string | undefined {
  return /^(?:\/api)?\/[^/]*/.exec(path.toLowerCase())?.[0];
}

/**
 * Express tries its routes one by one, so each section of the site gets a short list of its own.
 * A route's section must therefore be spelt out, with no parameter in it.
 */
export function routeBySection(
  bindings: Binding[],
  serve: (binding: Binding) => RequestHandler,
): RequestHandler {
  const routers = new Map<string | undefined, Router>();
  for (const [section, own] of Map.groupBy(bindings, ({ route }) => sectionOf(route.path))) {
    const router = Router();
    for (const binding of own) {
      const method = binding.route.method.toLowerCase() as Lowercase<Binding["route"]["method"]>;
      router[method](binding.route.path, serve(binding));
    }
    routers.set(section, router);
  }
  return (request, response, next) => {
    const router = routers.get(sectionOf(request.path));
    if (router) router(request, response, next);
    else next();
  };
}
