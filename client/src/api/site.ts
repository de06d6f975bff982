const { brand = "", demo, linksUnreachable } = document.documentElement.dataset;

/** The settings that the server embeds in the page's HTML. */
export const site = { brand, demo: demo === "true", linksUnreachable: linksUnreachable === "true" };
