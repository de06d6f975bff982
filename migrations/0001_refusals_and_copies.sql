ALTER TABLE "numbers" ADD COLUMN "refused_version" text;--> statement-breakpoint
ALTER TABLE "numbers" ADD COLUMN "pairing_refused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "sent_copies" ADD COLUMN "outbox_id" uuid;--> statement-breakpoint
ALTER TABLE "sent_copies" ADD CONSTRAINT "sent_copies_outbox_id_outbox_id_fk" FOREIGN KEY ("outbox_id") REFERENCES "public"."outbox"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sent_copies_outbox_id_index" ON "sent_copies" USING btree ("outbox_id");