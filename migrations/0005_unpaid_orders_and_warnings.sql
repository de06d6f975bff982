CREATE TABLE "shop_refusals" (
	"day" text PRIMARY KEY NOT NULL,
	"count" integer NOT NULL,
	"last_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "invoices" ADD COLUMN "paid_twice" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "payment_state" text;--> statement-breakpoint
ALTER TABLE "cleanup_notices" ADD COLUMN "reason" text DEFAULT 'ended' NOT NULL;--> statement-breakpoint
ALTER TABLE "cleanup_notices" ADD COLUMN "account_goes" boolean DEFAULT false NOT NULL;