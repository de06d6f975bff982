import { readFileSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { AppError, OperatorError } from "#server/platform/errors";
import { readGuests } from "#server/wedding/guests/reader/read-guests";
import { readTables } from "#server/wedding/guests/reader/read-tables";
import { refusal } from "#server/wedding/guests/reader/refusals";
import { DEFAULT_REGION, isRegion, type Region } from "#shared/basics/phones";
import { IMPORT_LIMITS, MEGABYTE } from "#shared/wedding/guest-rules";
import type { Command } from "../command.ts";

interface Finding {
  row: number;
  code: string;
  message: string;
}

interface Report {
  guests: { name: string; phone: string; seats: number; group: string }[];
  problems: Finding[];
  warnings: Finding[];
}

export const command: Command = {
  usage: "FILE [--json] [--region SA]",
  summary: "Read a guest list as an import would, and print its guests, problems and warnings.",
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { json: { type: "boolean" }, region: { type: "string", default: DEFAULT_REGION } },
    });
    const [file] = positionals;
    if (!file || positionals.length > 1) throw new OperatorError("Name one file to check.");
    const region = values.region.toUpperCase();
    if (!isRegion(region))
      throw new OperatorError("--region takes a country's two letters, such as AE.");

    try {
      const report = await check(file, region);
      console.log(values.json ? JSON.stringify(report) : describe(report));
      return 0;
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const { code, message } = error;
      if (values.json) console.log(JSON.stringify({ error: { code, message } }));
      throw new OperatorError(`${file} was refused (${code}): ${message}`);
    }
  },
};

async function check(file: string, region: Region): Promise<Report> {
  if (statSync(file).size > IMPORT_LIMITS.megabytes * MEGABYTE) throw refusal("too_large");
  const tables = await readTables(readFileSync(file), region);
  const { guests, origins, problems } = readGuests(tables, region);
  const hasSheets = new Set(tables.map(({ name }) => name)).size > 1;
  const finding = ({ sheet, row, code, message }: Finding & { sheet: string }): Finding => ({
    row,
    code,
    message: hasSheets && sheet ? `${sheet}: ${message}` : message,
  });
  return {
    guests: guests.map(({ name, phone, seats = 1, group = "" }) => ({ name, phone, seats, group })),
    problems: problems.map(finding),
    warnings: origins.flatMap(({ sheet, row, warnings }) =>
      warnings.map((warning) => finding({ sheet, row, ...warning })),
    ),
  };
}

function describe({ guests, problems, warnings }: Report): string {
  return [
    ...guests.map(({ name, phone, seats, group }) => [phone, seats, name, group].join("\t")),
    ...[...problems, ...warnings].map(
      ({ row, code, message }) => `Row ${row}, ${code}: ${message}`,
    ),
    `Guests: ${guests.length}. Problems: ${problems.length}. Warnings: ${warnings.length}.`,
  ].join("\n");
}
