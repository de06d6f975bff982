export const MAX_SECTIONS = 10;
