CREATE TABLE "card_conversion_pieces" (
	"conversion_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "card_conversion_pieces_pk" PRIMARY KEY("conversion_id","position")
);
--> statement-breakpoint
CREATE TABLE "card_conversions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"section_id" uuid,
	"status" text NOT NULL,
	"progress" real DEFAULT 0 NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"error" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone,
	CONSTRAINT "card_conversions_section_unique" UNIQUE NULLS NOT DISTINCT("event_id","section_id")
);
--> statement-breakpoint
ALTER TABLE "card_conversion_pieces" ADD CONSTRAINT "card_conversion_pieces_conversion_id_card_conversions_id_fk" FOREIGN KEY ("conversion_id") REFERENCES "public"."card_conversions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "card_conversions" ADD CONSTRAINT "card_conversions_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "card_conversions" ADD CONSTRAINT "card_conversions_section_id_sections_id_fk" FOREIGN KEY ("section_id") REFERENCES "public"."sections"("id") ON DELETE cascade ON UPDATE no action;