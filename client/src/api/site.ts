const { brand = "", demo } = document.documentElement.dataset;

/** What the server wrote into the page. */
export const site = { brand, demo: demo === "true" };
