CREATE TABLE "cohosts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"account_id" uuid,
	"name" text NOT NULL,
	"phone" text NOT NULL,
	"allowance" integer NOT NULL,
	"seat_allowance" integer,
	"section_ids" uuid[],
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "cohosts_event_phone_unique" UNIQUE("event_id","phone"),
	CONSTRAINT "cohosts_event_account_unique" UNIQUE("event_id","account_id")
);
--> statement-breakpoint
ALTER TABLE "campaigns" ADD COLUMN "inviter_id" uuid;--> statement-breakpoint
ALTER TABLE "guest_imports" ADD COLUMN "inviter_id" uuid;--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "inviter_id" uuid;--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "inviter_name" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "payer_id" uuid;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "allowance_of" uuid;--> statement-breakpoint
ALTER TABLE "cohosts" ADD CONSTRAINT "cohosts_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cohosts" ADD CONSTRAINT "cohosts_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "cohosts_account_id_index" ON "cohosts" USING btree ("account_id");--> statement-breakpoint
ALTER TABLE "guests" ADD CONSTRAINT "guests_inviter_id_accounts_id_fk" FOREIGN KEY ("inviter_id") REFERENCES "public"."accounts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_payer_id_accounts_id_fk" FOREIGN KEY ("payer_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "guests_inviter_id_event_id_index" ON "guests" USING btree ("inviter_id","event_id") WHERE "guests"."inviter_id" is not null;--> statement-breakpoint
CREATE INDEX "outbox_payer_id_index" ON "outbox" USING btree ("payer_id") WHERE "outbox"."payer_id" is not null;--> statement-breakpoint
CREATE INDEX "outbox_allowance_of_index" ON "outbox" USING btree ("allowance_of") WHERE "outbox"."allowance_of" is not null;