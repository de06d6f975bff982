CREATE TABLE "inherited_links" (
	"token" text PRIMARY KEY NOT NULL,
	"guest_id" uuid NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shared_messages" (
	"message_id" uuid NOT NULL,
	"guest_id" uuid NOT NULL,
	"fields" jsonb NOT NULL,
	CONSTRAINT "shared_messages_message_id_guest_id_pk" PRIMARY KEY("message_id","guest_id")
);
--> statement-breakpoint
ALTER TABLE "guests" DROP CONSTRAINT "guests_event_phone_unique";--> statement-breakpoint
ALTER TABLE "scans" ADD COLUMN "walk_in_name" text;--> statement-breakpoint
ALTER TABLE "scans" ADD COLUMN "walk_in_section_id" uuid;--> statement-breakpoint
ALTER TABLE "events" ADD COLUMN "walk_ins" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "label" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "shares_phone" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "inherited_links" ADD CONSTRAINT "inherited_links_guest_id_guests_id_fk" FOREIGN KEY ("guest_id") REFERENCES "public"."guests"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shared_messages" ADD CONSTRAINT "shared_messages_message_id_outbox_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."outbox"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shared_messages" ADD CONSTRAINT "shared_messages_guest_id_guests_id_fk" FOREIGN KEY ("guest_id") REFERENCES "public"."guests"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "inherited_links_guest_id_index" ON "inherited_links" USING btree ("guest_id");--> statement-breakpoint
CREATE INDEX "shared_messages_guest_id_index" ON "shared_messages" USING btree ("guest_id");--> statement-breakpoint
ALTER TABLE "scans" ADD CONSTRAINT "scans_walk_in_section_id_sections_id_fk" FOREIGN KEY ("walk_in_section_id") REFERENCES "public"."sections"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "guests_event_phone_unique" ON "guests" USING btree ("phone","event_id") WHERE "guests"."phone" <> '' and not "guests"."shares_phone";--> statement-breakpoint
CREATE INDEX "guests_phone_event_id_index" ON "guests" USING btree ("phone","event_id");