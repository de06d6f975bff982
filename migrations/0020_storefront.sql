CREATE TABLE "hall_logos" (
	"hall_id" uuid PRIMARY KEY NOT NULL,
	"content" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "hall_offers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"hall_id" uuid NOT NULL,
	"phone" text NOT NULL,
	"messages" integer NOT NULL,
	"status" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "packages" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"audience" text NOT NULL,
	"name" text NOT NULL,
	"messages" integer NOT NULL,
	"price" numeric(12, 3) NOT NULL,
	"currency" text NOT NULL,
	"retired" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "purchases" (
	"id" uuid PRIMARY KEY NOT NULL,
	"account_id" uuid,
	"name" text NOT NULL,
	"messages" integer NOT NULL,
	"return_to" text NOT NULL,
	"hold_reason" text,
	"refunded_at" timestamp (3) with time zone,
	"taken_back" integer
);
--> statement-breakpoint
ALTER TABLE "invoices" ADD COLUMN "purpose" text DEFAULT 'subscription' NOT NULL;--> statement-breakpoint
ALTER TABLE "halls" ADD COLUMN "map_url" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "halls" ADD COLUMN "logo_hash" text;--> statement-breakpoint
ALTER TABLE "hall_logos" ADD CONSTRAINT "hall_logos_hall_id_halls_id_fk" FOREIGN KEY ("hall_id") REFERENCES "public"."halls"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "hall_offers" ADD CONSTRAINT "hall_offers_hall_id_accounts_id_fk" FOREIGN KEY ("hall_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "purchases" ADD CONSTRAINT "purchases_id_invoices_id_fk" FOREIGN KEY ("id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "purchases" ADD CONSTRAINT "purchases_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "hall_offers_hall_id_index" ON "hall_offers" USING btree ("hall_id");--> statement-breakpoint
CREATE INDEX "hall_offers_phone_index" ON "hall_offers" USING btree ("phone");--> statement-breakpoint
CREATE INDEX "purchases_account_id_index" ON "purchases" USING btree ("account_id");