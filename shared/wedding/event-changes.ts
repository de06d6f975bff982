/** The details of an event whose change is news to its guests. */
export type AnnouncedDetail = "date" | "time" | "venue" | "mapUrl";
