ALTER TABLE "heard_messages" ADD COLUMN "ignored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "heard_messages" ADD COLUMN "meaning" jsonb;--> statement-breakpoint
ALTER TABLE "heard_messages" ADD COLUMN "read_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "heard_messages" ADD COLUMN "edited_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "inbox_replies" ADD COLUMN "messages" jsonb;