CREATE TABLE "section_wordings" (
	"section_id" uuid PRIMARY KEY NOT NULL,
	"style" text NOT NULL,
	"custom_text" text NOT NULL,
	"custom_text_en" text NOT NULL,
	"footer" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sections" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"position" bigserial NOT NULL,
	"name" text NOT NULL,
	"date" text,
	"time" text,
	"venue" text,
	"map_url" text,
	"note" text,
	"rules" text[],
	"capacity" integer,
	"qr_entry" boolean,
	"starts_at" timestamp (3) with time zone,
	"announced_revision" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "cards" DROP CONSTRAINT "cards_event_unique";--> statement-breakpoint
ALTER TABLE "cards" ADD COLUMN "section_id" uuid;--> statement-breakpoint
ALTER TABLE "scanners" ADD COLUMN "section_id" uuid;--> statement-breakpoint
ALTER TABLE "events" ADD COLUMN "capacity" integer;--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "section_id" uuid;--> statement-breakpoint
ALTER TABLE "section_wordings" ADD CONSTRAINT "section_wordings_section_id_sections_id_fk" FOREIGN KEY ("section_id") REFERENCES "public"."sections"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sections" ADD CONSTRAINT "sections_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sections_event_id_index" ON "sections" USING btree ("event_id");--> statement-breakpoint
ALTER TABLE "cards" ADD CONSTRAINT "cards_section_id_sections_id_fk" FOREIGN KEY ("section_id") REFERENCES "public"."sections"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scanners" ADD CONSTRAINT "scanners_section_id_sections_id_fk" FOREIGN KEY ("section_id") REFERENCES "public"."sections"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "guests" ADD CONSTRAINT "guests_section_id_sections_id_fk" FOREIGN KEY ("section_id") REFERENCES "public"."sections"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "guests_section_id_index" ON "guests" USING btree ("section_id") WHERE "guests"."section_id" is not null;--> statement-breakpoint
ALTER TABLE "cards" ADD CONSTRAINT "cards_section_unique" UNIQUE NULLS NOT DISTINCT("event_id","section_id");