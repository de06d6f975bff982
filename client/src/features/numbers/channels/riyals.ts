const amounts = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

export function formatRiyals(riyals: number): string {
  return `${amounts.format(riyals)} ر.س`;
}
