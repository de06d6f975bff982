const DARK_PURPLE = "#22094f";

export function webManifest(brand: string): object {
  return {
    name: `${brand}: ماسح الدخول`,
    short_name: "ماسح الدخول",
    lang: "ar",
    dir: "rtl",
    id: "/scanner",
    start_url: "/scanner",
    scope: "/scanner",
    display: "standalone",
    background_color: DARK_PURPLE,
    theme_color: DARK_PURPLE,
    icons: [192, 512].map((size) => ({
      src: `/scanner-icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
      purpose: "any maskable",
    })),
  };
}
