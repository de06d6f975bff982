ALTER TABLE "campaigns" ADD COLUMN "changed" jsonb;--> statement-breakpoint
ALTER TABLE "events" ADD COLUMN "rsvp_deadline_set_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "events" ADD COLUMN "announced_revision" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
UPDATE "events" SET "announced_revision" = "revision";--> statement-breakpoint
-- A year such as 0027 was once accepted, and cannot be read back as it was written.
UPDATE "events" SET "rsvp_deadline" = NULL WHERE "rsvp_deadline" < '1000-01-01 00:00+00';--> statement-breakpoint
UPDATE "scans" SET "scanned_at" = coalesce("events"."starts_at", "events"."created_at")
FROM "events" WHERE "events"."id" = "scans"."event_id" AND "scans"."scanned_at" < '1000-01-01 00:00+00';--> statement-breakpoint
UPDATE "guests" SET "arrived_at" = coalesce("events"."starts_at", "events"."created_at")
FROM "events" WHERE "events"."id" = "guests"."event_id" AND "guests"."arrived_at" < '1000-01-01 00:00+00';
