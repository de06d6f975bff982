CREATE TABLE "free_tests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"phone_hash" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_up_codes" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"phone_hash" text NOT NULL,
	"country" text NOT NULL,
	"address" text NOT NULL,
	"hash" text NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"led_to_account" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "accounts" ADD COLUMN "signed_up_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "keeps_to_ceiling" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "free_tests_created_at_index" ON "free_tests" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "free_tests_phone_hash_index" ON "free_tests" USING btree ("phone_hash");--> statement-breakpoint
CREATE INDEX "sign_up_codes_created_at_index" ON "sign_up_codes" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "sign_up_codes_phone_hash_index" ON "sign_up_codes" USING btree ("phone_hash");