const FULL_LINK = /(?:^|[\s:،(«])(https?:\/\/[^\s«»]+)/i;
const BARE_LINK = /(?:^|\s)((?:[a-z\d-]+\.)+[a-z]{2,}[/?]\S*)/i;

/**
 * The link in what a maps app shared, which may begin with the place's name or lack `https://`.
 * Text with no link in it comes back unchanged.
 */
export function extractMapLink(pasted: string): string {
  const full = FULL_LINK.exec(pasted)?.[1];
  if (full) return full;
  const bare = BARE_LINK.exec(pasted)?.[1];
  return bare ? `https://${bare}` : pasted;
}
