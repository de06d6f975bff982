import type { Response } from "express";
import { Piscina } from "piscina";
import { moduleUrl } from "#server/platform/package-root";

export type Cell = string | number;

export interface Spreadsheet {
  /** The file's name, without its extension. */
  name: string;
  format: "xlsx" | "csv";
  /** The first row is the header. */
  rows: Cell[][];
}

const filename = moduleUrl("./spreadsheet-thread", import.meta.url).href;
/** Each download gets a thread at once, so that no host waits for another's. */
const writers = new Piscina<Spreadsheet, Uint8Array>({ minThreads: 0, maxThreads: Infinity });

/** Sends a download that Excel opens in Arabic, in which text stays text and nothing is a formula. */
export async function sendSpreadsheet(response: Response, sheet: Spreadsheet): Promise<void> {
  const bytes = await writers.run(sheet, { filename });
  response.attachment(`${sheet.name.replace(/[\\/:*?"<>|]/g, " ")}.${sheet.format}`);
  response.set("Cache-Control", "no-store").end(bytes);
}
