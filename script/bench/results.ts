export interface Result {
  name: string;
  value: number;
  target: number;
  met: boolean;
  /** The figures behind the value. Only the table shows them. */
  detail?: string;
}

export function atLeast(target: number, name: string, value: number, detail?: string): Result {
  return { name, value: rounded(value), target, met: value >= target, detail };
}

export function atMost(target: number, name: string, value: number, detail?: string): Result {
  return { name, value: rounded(value), target, met: value <= target, detail };
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function tableOf(results: Result[]): string {
  const rows = [
    ["Measure", "Value", "Target", "Met", ""],
    ...results.map(({ name, value, target, met, detail = "" }) =>
      [name, value, target, met ? "yes" : "NO", detail].map(String),
    ),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const lineOf = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widthOf(column))).join("  ");
  return rows.map((row) => lineOf(row).trimEnd()).join("\n");
}
