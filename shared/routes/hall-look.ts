import { z } from "zod";
import { mapLink } from "./events.ts";
import { done } from "./fields.ts";
import { defineRoute, raw, requestFor } from "./route.ts";

const MAX_LOGO_BYTES = 5 * 1024 * 1024;

export const getHallLook = defineRoute({
  method: "GET",
  path: "/api/hall-look",
  summary: "The name, logo and map link of a hall, for itself or for its client",
  roles: ["user", "admin", "hall"],
  live: ["account"],
  output: z.object({
    hall: z
      .object({ venue: z.string(), mapUrl: z.string(), logoUrl: z.string().nullable() })
      .nullable(),
  }),
});

export const setHallMap = defineRoute({
  method: "PUT",
  path: "/api/hall/map",
  summary: "Set the map link that is offered for the events of the hall's clients; empty for none",
  roles: ["hall"],
  input: z.object({ mapUrl: mapLink }),
  example: { mapUrl: "https://maps.google.com/?q=24.7743,46.7386" },
  output: done,
});

export const uploadHallLogo = defineRoute({
  method: "PUT",
  path: "/api/hall/logo",
  summary: "Upload the hall's logo, as a PNG, JPEG or WebP picture",
  roles: ["hall"],
  bytes: { max: MAX_LOGO_BYTES },
  output: done,
});

export const removeHallLogo = defineRoute({
  method: "DELETE",
  path: "/api/hall/logo",
  summary: "Remove the hall's logo",
  roles: ["hall"],
  output: done,
});

export const getHallLogo = defineRoute({
  method: "GET",
  path: "/api/hall-logos/:hash",
  summary: "A hall's logo, which guests' pages show",
  roles: "public",
  output: raw("image/webp"),
});

export function hallLogoUrl(hash: string | null): string | null {
  return hash && requestFor(getHallLogo, { hash }).url;
}
