CREATE TABLE "link_requests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"phone" text NOT NULL,
	"whatsapp_name" text NOT NULL,
	"number_id" uuid,
	"asked_at" timestamp (3) with time zone NOT NULL,
	"messages" jsonb NOT NULL,
	"status" text NOT NULL,
	"answered_at" timestamp (3) with time zone,
	CONSTRAINT "link_requests_event_phone_unique" UNIQUE("event_id","phone")
);
--> statement-breakpoint
CREATE TABLE "open_links" (
	"event_id" uuid PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"phone" text NOT NULL,
	"enabled" boolean NOT NULL,
	CONSTRAINT "open_links_code_unique" UNIQUE("code")
);
--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "asked_on" uuid;--> statement-breakpoint
ALTER TABLE "link_requests" ADD CONSTRAINT "link_requests_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "link_requests" ADD CONSTRAINT "link_requests_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "open_links" ADD CONSTRAINT "open_links_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "link_requests_waiting_index" ON "link_requests" USING btree ("event_id") WHERE "link_requests"."status" = 'waiting';--> statement-breakpoint
CREATE INDEX "link_requests_number_id_index" ON "link_requests" USING btree ("number_id");