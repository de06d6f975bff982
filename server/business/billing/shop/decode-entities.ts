const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** Decodes the five HTML entities that WordPress writes, once, as WordPress itself does. */
export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot)|#0*(34|38|39|60|62)|#x0*(22|26|27|3c|3e));/gi,
    (entity, name, decimal, hex) =>
      name
        ? (ENTITIES[name] ?? entity)
        : String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}
