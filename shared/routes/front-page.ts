import { z } from "zod";
import { version } from "./cards.ts";
import { getInvitePage, postInvitePage } from "./invitation/page.ts";
import { defineRoute, raw } from "./route.ts";

const open = { method: "GET", roles: "public" } as const;
const file = { ...open, input: z.object({ v: version }), example: {} } as const;

export const getFrontPage = defineRoute({
  ...open,
  path: "/",
  summary: "The front page; somebody who is signed in is passed on, unless `preview` is given",
  input: z.object({ preview: z.string().optional().catch(undefined) }),
  example: {},
  output: raw("text/html"),
});

export const getFrontPageFile = defineRoute({
  ...file,
  path: "/front-page/:file",
  summary: "The front page's styles, script and picture for link previews",
  output: raw("application/octet-stream"),
});

export const getRobots = defineRoute({
  ...open,
  path: "/robots.txt",
  summary: "What search engines may read",
  output: raw("text/plain"),
});

export const getSitemap = defineRoute({
  ...open,
  path: "/sitemap.xml",
  summary: "The pages that search engines may list",
  output: raw("application/xml"),
});

// `:sample` is a design's id. Once it is answered, a dot and the number of seats follow: `ivory.2`.

export const getSample = defineRoute({
  ...open,
  path: "/sample/:sample",
  summary: "A sample invitation in one of the designs",
  input: getInvitePage.input,
  example: {},
  output: raw("text/html"),
});

export const answerSample = defineRoute({
  method: "POST",
  roles: "public",
  path: "/sample/:sample",
  summary: "Show the sample invitation as answered; nothing is stored",
  input: postInvitePage.input,
  example: { attending: "yes" },
  output: raw("text/html"),
});

export const getSampleFile = defineRoute({
  ...file,
  path: "/sample/:sample/:file",
  summary: "A sample invitation's card, thumbnail, pass or calendar entry",
  output: raw("application/octet-stream"),
});
