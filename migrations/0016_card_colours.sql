ALTER TABLE "cards" ADD COLUMN "colourway" text;--> statement-breakpoint
ALTER TABLE "cards" ADD COLUMN "palette" jsonb;