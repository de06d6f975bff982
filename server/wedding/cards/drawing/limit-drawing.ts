import pLimit from "p-limit";

/**
 * Pictures are drawn on Node's four pool threads, which also hash passwords and read files.
 * Drawing takes at most two of them, however many guests open their cards at once.
 * Never nest one call inside another: two such callers would wait for ever.
 */
export const limitDrawing = pLimit(2);
