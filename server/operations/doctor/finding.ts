export interface Finding {
  /** Only `fail` makes the command exit with 1. */
  level: "ok" | "warn" | "fail";
  topic:
    | "settings"
    | "database"
    | "disk"
    | "address"
    | "numbers"
    | "video"
    | "selling"
    | "support"
    | "backup";
  text: string;
  /** The thing was never set up, as against set up and faulty. */
  missing?: true;
}
