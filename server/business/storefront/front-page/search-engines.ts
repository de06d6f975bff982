import type { Config } from "#server/platform/config";
import { escapeMarkup } from "#server/platform/html";
import { getPolicy } from "#shared/routes/accounts/privacy";

/**
 * Invitations are not barred here. They say `noindex` themselves, which a crawler that may not
 * fetch them would never see, and link previews must be able to read them.
 */
const NOT_FOR_CRAWLERS = ["/api/", "/admin", "/co-admin", "/dashboard", "/hall", "/scanner"];

export function robotsText({ PUBLIC_URL, demo }: Config): string {
  const barred = (demo ? ["/"] : NOT_FOR_CRAWLERS).map((path) => `Disallow: ${path}`);
  // The privacy page reads its text from the API.
  const allowed = demo ? [] : [`Allow: ${getPolicy.path}`];
  const lines = ["User-agent: *", ...allowed, ...barred, `Sitemap: ${PUBLIC_URL}/sitemap.xml`];
  return `${lines.join("\n")}\n`;
}

export function sitemap({ PUBLIC_URL }: Config): string {
  const entries = ["/", "/guide", "/privacy"].map(
    (path) => `<url><loc>${escapeMarkup(PUBLIC_URL + path)}</loc></url>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join("")}</urlset>
`;
}
