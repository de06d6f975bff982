CREATE TABLE "daily_spending" (
	"day" text PRIMARY KEY NOT NULL,
	"amount" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "event_costs" (
	"event_id" uuid NOT NULL,
	"via" text NOT NULL,
	"host_id" uuid,
	"messages" integer NOT NULL,
	"amount" bigint NOT NULL,
	"last_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "event_costs_event_id_via_pk" PRIMARY KEY("event_id","via")
);
--> statement-breakpoint
ALTER TABLE "guests" ADD COLUMN "via" text;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "via" text;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "movable" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "ruled_out" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "moved_because" text;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "reach_by" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "cost" integer;--> statement-breakpoint
ALTER TABLE "event_costs" ADD CONSTRAINT "event_costs_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "event_costs_host_id_index" ON "event_costs" USING btree ("host_id");--> statement-breakpoint
CREATE INDEX "outbox_planned_index" ON "outbox" USING btree ("via","reach_by","host_id") WHERE "outbox"."status" = 'queued' and "outbox"."via" is not null;--> statement-breakpoint
UPDATE "guests" SET "via" = CASE WHEN "outbox"."by_hand" THEN 'hand' WHEN "numbers"."host_id" IS NULL THEN 'official' ELSE 'own' END
FROM "outbox" LEFT JOIN "numbers" ON "numbers"."id" = "outbox"."number_id"
WHERE "outbox"."id" = "guests"."invitation_id" AND ("outbox"."by_hand" OR "numbers"."id" IS NOT NULL);
