CREATE TABLE "accounts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"role" text NOT NULL,
	"name" text NOT NULL,
	"phone" text,
	"phone_verified_at" timestamp (3) with time zone,
	"code_hash" text NOT NULL,
	"password_hash" text,
	"sign_in_epoch" integer DEFAULT 0 NOT NULL,
	"policy_version" integer,
	"suspension" text,
	"hall_id" uuid,
	"qr_allowed" boolean DEFAULT true NOT NULL,
	"message_quota" integer DEFAULT 0 NOT NULL,
	"messages_sent" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "accounts_phone_unique" UNIQUE("phone"),
	CONSTRAINT "accounts_code_hash_unique" UNIQUE("code_hash"),
	CONSTRAINT "accounts_no_overdraft" CHECK ("accounts"."messages_sent" >= 0 and ("accounts"."message_quota" = -1 or "accounts"."messages_sent" <= "accounts"."message_quota"))
);
--> statement-breakpoint
CREATE TABLE "audit_log" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"action" text NOT NULL,
	"actor_id" uuid,
	"subject_id" uuid,
	"address" text,
	"detail" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invoices" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"hall_id" uuid,
	"gateway" text,
	"gateway_id" text,
	"amount" numeric(12, 3) NOT NULL,
	"currency" text NOT NULL,
	"status" text NOT NULL,
	"confirmed_by_admin" boolean DEFAULT false NOT NULL,
	"paid_until" timestamp (3) with time zone,
	"paid_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "invoices_gateway_unique" UNIQUE("gateway","gateway_id")
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"shop" text NOT NULL,
	"shop_created" text NOT NULL,
	"shop_modified" text NOT NULL,
	"status" text NOT NULL,
	"problem" text,
	"name" text NOT NULL,
	"phone" text NOT NULL,
	"country" text NOT NULL,
	"lines" jsonb NOT NULL,
	"refunds_seen" integer DEFAULT 0 NOT NULL,
	"account_id" uuid,
	"messages" integer,
	"unused_before" integer,
	"taken_back" integer,
	"postings" integer DEFAULT 0 NOT NULL,
	"credited_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "orders_number_shop_unique" UNIQUE("number","shop")
);
--> statement-breakpoint
CREATE TABLE "shop_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"shop" text NOT NULL,
	"topic" text NOT NULL,
	"body" text NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"outcome" text,
	"order_number" text
);
--> statement-breakpoint
CREATE TABLE "subscription_cancellations" (
	"hall_id" uuid PRIMARY KEY NOT NULL,
	"cancelled_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "campaigns" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"status" text NOT NULL,
	"round" text,
	"group" text,
	"proposed_guest_ids" jsonb,
	"text" text DEFAULT '' NOT NULL,
	"send_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "campaigns_event_round_unique" UNIQUE("event_id","round")
);
--> statement-breakpoint
CREATE TABLE "follow_up_plans" (
	"event_id" uuid PRIMARY KEY NOT NULL,
	"reminder_days_before" integer,
	"reminder_text" text NOT NULL,
	"nudge_days_after" integer,
	"thanks" boolean NOT NULL,
	"thanks_text" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "wordings" (
	"event_id" uuid PRIMARY KEY NOT NULL,
	"style" text NOT NULL,
	"custom_text" text NOT NULL,
	"custom_text_en" text NOT NULL,
	"footer" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "card_files" (
	"card_id" uuid NOT NULL,
	"role" text NOT NULL,
	"mime_type" text NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "card_files_card_id_role_pk" PRIMARY KEY("card_id","role")
);
--> statement-breakpoint
CREATE TABLE "cards" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"type" text NOT NULL,
	"design" text,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"has_poster" boolean DEFAULT false NOT NULL,
	"layout" jsonb,
	CONSTRAINT "cards_event_unique" UNIQUE("event_id")
);
--> statement-breakpoint
CREATE TABLE "scanners" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"groups" text[] NOT NULL,
	"link_hash" text NOT NULL,
	"last_seen_at" timestamp (3) with time zone,
	CONSTRAINT "scanners_link_hash_unique" UNIQUE("link_hash")
);
--> statement-breakpoint
CREATE TABLE "scans" (
	"event_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"guest_id" uuid,
	"scanner_id" uuid NOT NULL,
	"door" text NOT NULL,
	"result" text NOT NULL,
	"reason" text,
	"seats" integer NOT NULL,
	"undone_seats" integer DEFAULT 0 NOT NULL,
	"method" text NOT NULL,
	"override" boolean NOT NULL,
	"note" text NOT NULL,
	"offline" boolean DEFAULT false NOT NULL,
	"verdict" json NOT NULL,
	"scanned_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "scans_event_id_id_pk" PRIMARY KEY("event_id","id"),
	CONSTRAINT "scans_seats" CHECK ("scans"."seats" >= 0)
);
--> statement-breakpoint
CREATE TABLE "cleanup_notices" (
	"event_id" uuid PRIMARY KEY NOT NULL,
	"noticed_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cloud_contacts" (
	"phone" text PRIMARY KEY NOT NULL,
	"heard_at" timestamp (3) with time zone,
	"reached_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "cloud_messages" (
	"meta_id" text PRIMARY KEY NOT NULL,
	"wire_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "authenticators" (
	"account_id" uuid PRIMARY KEY NOT NULL,
	"sealed_secret" text NOT NULL,
	"enabled_at" timestamp (3) with time zone,
	"last_step" integer DEFAULT 0 NOT NULL,
	"recovery_hashes" text[] DEFAULT '{}' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bans" (
	"address" text PRIMARY KEY NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "one_time_codes" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"account_id" uuid NOT NULL,
	"purpose" text NOT NULL,
	"hash" text NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_in_failures" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"address" text,
	"account_id" uuid,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"host_id" uuid NOT NULL,
	"title" text NOT NULL,
	"sender" text DEFAULT '' NOT NULL,
	"occasion" text DEFAULT '' NOT NULL,
	"date" text,
	"time" text,
	"zone" text NOT NULL,
	"duration_hours" integer NOT NULL,
	"starts_at" timestamp (3) with time zone,
	"ends_at" timestamp (3) with time zone,
	"venue" text DEFAULT '' NOT NULL,
	"map_url" text DEFAULT '' NOT NULL,
	"note" text DEFAULT '' NOT NULL,
	"qr_entry" boolean DEFAULT false NOT NULL,
	"rsvp_deadline" timestamp (3) with time zone,
	"revision" integer DEFAULT 0 NOT NULL,
	"cancelled_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "guest_imports" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"tables" text NOT NULL,
	"guests" text NOT NULL,
	"shared_ids" uuid[] NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shared_contacts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"position" bigserial NOT NULL,
	"host_id" uuid NOT NULL,
	"message_id" text NOT NULL,
	"vcards" text[] NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "shared_contacts_message_unique" UNIQUE("host_id","message_id")
);
--> statement-breakpoint
CREATE TABLE "guests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"position" bigserial NOT NULL,
	"name" text NOT NULL,
	"folded_name" text NOT NULL,
	"title" text DEFAULT '' NOT NULL,
	"phone" text NOT NULL,
	"seats" integer DEFAULT 1 NOT NULL,
	"group" text DEFAULT '' NOT NULL,
	"table" text DEFAULT '' NOT NULL,
	"language" text DEFAULT 'ar' NOT NULL,
	"note" text DEFAULT '' NOT NULL,
	"token" text NOT NULL,
	"pass" text NOT NULL,
	"rsvp" text DEFAULT 'pending' NOT NULL,
	"accepted_seats" integer DEFAULT 0 NOT NULL,
	"answered_at" timestamp (3) with time zone,
	"congratulation" text DEFAULT '' NOT NULL,
	"congratulated_at" timestamp (3) with time zone,
	"invitation_id" uuid,
	"delivery" text,
	"arrived_seats" integer DEFAULT 0 NOT NULL,
	"arrived_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "guests_token_unique" UNIQUE("token"),
	CONSTRAINT "guests_pass_unique" UNIQUE("pass"),
	CONSTRAINT "guests_event_phone_unique" UNIQUE("phone","event_id"),
	CONSTRAINT "guests_seats" CHECK ("guests"."seats" >= 1 and "guests"."accepted_seats" between 0 and "guests"."seats")
);
--> statement-breakpoint
CREATE TABLE "halls" (
	"id" uuid PRIMARY KEY NOT NULL,
	"venue" text NOT NULL,
	"promo_line" text DEFAULT '' NOT NULL,
	"subscription_ends_at" timestamp (3) with time zone NOT NULL,
	"past_events" integer DEFAULT 0 NOT NULL,
	"past_guests" integer DEFAULT 0 NOT NULL,
	"past_sent_guests" integer DEFAULT 0 NOT NULL,
	"past_arrived_seats" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"account_id" uuid NOT NULL,
	"name" text NOT NULL,
	"access" text NOT NULL,
	"hash" text NOT NULL,
	"ending" text NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "api_keys_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"webhook_id" uuid NOT NULL,
	"event_id" uuid NOT NULL,
	"type" text NOT NULL,
	"data" jsonb NOT NULL,
	"status" text NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"result" text,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"host_id" uuid NOT NULL,
	"url" text NOT NULL,
	"types" text[] NOT NULL,
	"secret" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ledger" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"account_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"cause" text NOT NULL,
	"quota_delta" integer NOT NULL,
	"sent_delta" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "ledger_cause_unique" UNIQUE("cause")
);
--> statement-breakpoint
CREATE TABLE "connect_links" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"number_id" uuid NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"used_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "numbers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"host_id" uuid,
	"channel" text NOT NULL,
	"phone" text,
	"phone_hash" text,
	"status" text NOT NULL,
	"stop_reason" text,
	"down_since" timestamp (3) with time zone,
	"logout_due" boolean DEFAULT false NOT NULL,
	"worker_id" integer,
	"qr" text,
	"pairing_phone" text,
	"pairing_code" text,
	"pause_reason" text,
	"paused_until" timestamp (3) with time zone,
	"for_system" boolean DEFAULT false NOT NULL,
	"open_to_hosts" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "phone_histories" (
	"phone_hash" text PRIMARY KEY NOT NULL,
	"first_linked_at" timestamp (3) with time zone NOT NULL,
	"exempt" boolean DEFAULT false NOT NULL,
	"counted_on" text,
	"bulk_count" integer DEFAULT 0 NOT NULL,
	"invitation_count" integer DEFAULT 0 NOT NULL,
	"next_bulk_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "workers" (
	"id" integer PRIMARY KEY GENERATED BY DEFAULT AS IDENTITY (sequence name "workers_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "opt_outs" (
	"host_id" uuid NOT NULL,
	"phone" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "opt_outs_host_id_phone_pk" PRIMARY KEY("host_id","phone")
);
--> statement-breakpoint
CREATE TABLE "outbox" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"position" bigserial NOT NULL,
	"wire_id" text NOT NULL,
	"once_key" text,
	"kind" text NOT NULL,
	"priority" integer NOT NULL,
	"host_id" uuid,
	"event_id" uuid,
	"guest_id" uuid,
	"campaign_id" uuid,
	"number_id" uuid,
	"by_hand" boolean DEFAULT false NOT NULL,
	"phone" text NOT NULL,
	"language" text NOT NULL,
	"text" text NOT NULL,
	"fields" jsonb NOT NULL,
	"sealed" text,
	"attachment" text,
	"location" jsonb,
	"status" text NOT NULL,
	"reason" text,
	"held" boolean DEFAULT false NOT NULL,
	"not_before" timestamp (3) with time zone NOT NULL,
	"setbacks" integer DEFAULT 0 NOT NULL,
	"expires_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"left_at" timestamp (3) with time zone,
	CONSTRAINT "outbox_wire_id_unique" UNIQUE("wire_id"),
	CONSTRAINT "outbox_once_key_unique" UNIQUE("once_key")
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"account_id" uuid NOT NULL,
	"key" text NOT NULL,
	"fingerprint" text NOT NULL,
	"answer" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "idempotency_keys_account_id_key_pk" PRIMARY KEY("account_id","key")
);
--> statement-breakpoint
CREATE TABLE "job_runs" (
	"name" text PRIMARY KEY NOT NULL,
	"last_run_at" timestamp (3) with time zone NOT NULL,
	"last_error" text,
	"failures_in_a_row" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rate_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"points" integer DEFAULT 0 NOT NULL,
	"expire" bigint
);
--> statement-breakpoint
CREATE TABLE "settings" (
	"key" text PRIMARY KEY NOT NULL,
	"value" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_ins" (
	"sid" text PRIMARY KEY NOT NULL,
	"sess" json NOT NULL,
	"expire" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "privacy_policies" (
	"version" integer PRIMARY KEY NOT NULL,
	"text" text NOT NULL,
	"published_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "chats" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number_id" uuid NOT NULL,
	"phone" text NOT NULL,
	"owner_typed_at" timestamp (3) with time zone,
	"due_at" timestamp (3) with time zone,
	"replied_at" timestamp (3) with time zone,
	"answer_sent_at" timestamp (3) with time zone,
	"question" jsonb,
	"asked_at" timestamp (3) with time zone,
	"answer_times" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "chats_number_phone_unique" UNIQUE("number_id","phone")
);
--> statement-breakpoint
CREATE TABLE "heard_messages" (
	"chat_id" uuid NOT NULL,
	"wire_id" text NOT NULL,
	"position" bigserial NOT NULL,
	"sealed" text,
	"quoted_guest_id" uuid,
	"quotes_answer" boolean NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL,
	"heard_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "heard_messages_chat_id_wire_id_pk" PRIMARY KEY("chat_id","wire_id")
);
--> statement-breakpoint
CREATE TABLE "inbox_replies" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"guest_id" uuid NOT NULL,
	"chat_id" uuid,
	"reason" text NOT NULL,
	"text" text NOT NULL,
	"asked_seats" integer,
	"received_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "inbox_replies_guest_unique" UNIQUE("guest_id")
);
--> statement-breakpoint
CREATE TABLE "keyword_answers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"event_id" uuid NOT NULL,
	"keyword" text NOT NULL,
	"folded_keyword" text NOT NULL,
	"match" text NOT NULL,
	"answer" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "keyword_answers_keyword_unique" UNIQUE("event_id","folded_keyword")
);
--> statement-breakpoint
CREATE TABLE "simulator_deliveries" (
	"position" bigserial PRIMARY KEY NOT NULL,
	"wire_id" text NOT NULL,
	"number_id" uuid,
	"connection" integer NOT NULL,
	"from_phone" text NOT NULL,
	"phone" text NOT NULL,
	"kind" text NOT NULL,
	"sealed_text" text NOT NULL,
	"media_id" text,
	"location" jsonb,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "simulator_devices" (
	"number_id" uuid PRIMARY KEY NOT NULL,
	"phone" text NOT NULL,
	"connection" integer DEFAULT 0 NOT NULL,
	"closing" text
);
--> statement-breakpoint
CREATE TABLE "simulator_faults" (
	"phone" text PRIMARY KEY NOT NULL,
	"fault" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "simulator_media" (
	"id" text PRIMARY KEY NOT NULL,
	"mime_type" text NOT NULL,
	"content" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "keyrings" (
	"number_id" uuid PRIMARY KEY NOT NULL,
	"connection_id" uuid NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sent_copies" (
	"number_id" uuid NOT NULL,
	"name" text NOT NULL,
	"sealed" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "sent_copies_number_id_name_pk" PRIMARY KEY("number_id","name")
);
--> statement-breakpoint
CREATE TABLE "whatsapp_keys" (
	"number_id" uuid NOT NULL,
	"name" text NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "whatsapp_keys_number_id_name_pk" PRIMARY KEY("number_id","name")
);
--> statement-breakpoint
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_hall_id_accounts_id_fk" FOREIGN KEY ("hall_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_hall_id_accounts_id_fk" FOREIGN KEY ("hall_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscription_cancellations" ADD CONSTRAINT "subscription_cancellations_hall_id_accounts_id_fk" FOREIGN KEY ("hall_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "campaigns" ADD CONSTRAINT "campaigns_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "follow_up_plans" ADD CONSTRAINT "follow_up_plans_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wordings" ADD CONSTRAINT "wordings_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "card_files" ADD CONSTRAINT "card_files_card_id_cards_id_fk" FOREIGN KEY ("card_id") REFERENCES "public"."cards"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cards" ADD CONSTRAINT "cards_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scanners" ADD CONSTRAINT "scanners_id_accounts_id_fk" FOREIGN KEY ("id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scanners" ADD CONSTRAINT "scanners_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scans" ADD CONSTRAINT "scans_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scans" ADD CONSTRAINT "scans_guest_id_guests_id_fk" FOREIGN KEY ("guest_id") REFERENCES "public"."guests"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cleanup_notices" ADD CONSTRAINT "cleanup_notices_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "authenticators" ADD CONSTRAINT "authenticators_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "one_time_codes" ADD CONSTRAINT "one_time_codes_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sign_in_failures" ADD CONSTRAINT "sign_in_failures_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "guest_imports" ADD CONSTRAINT "guest_imports_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shared_contacts" ADD CONSTRAINT "shared_contacts_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "guests" ADD CONSTRAINT "guests_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "halls" ADD CONSTRAINT "halls_id_accounts_id_fk" FOREIGN KEY ("id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_account_id_accounts_id_fk" FOREIGN KEY ("account_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_webhooks_id_fk" FOREIGN KEY ("webhook_id") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "connect_links" ADD CONSTRAINT "connect_links_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "numbers" ADD CONSTRAINT "numbers_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "numbers" ADD CONSTRAINT "numbers_phone_hash_phone_histories_phone_hash_fk" FOREIGN KEY ("phone_hash") REFERENCES "public"."phone_histories"("phone_hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "numbers" ADD CONSTRAINT "numbers_worker_id_workers_id_fk" FOREIGN KEY ("worker_id") REFERENCES "public"."workers"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "opt_outs" ADD CONSTRAINT "opt_outs_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_host_id_accounts_id_fk" FOREIGN KEY ("host_id") REFERENCES "public"."accounts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_guest_id_guests_id_fk" FOREIGN KEY ("guest_id") REFERENCES "public"."guests"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "chats" ADD CONSTRAINT "chats_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "heard_messages" ADD CONSTRAINT "heard_messages_chat_id_chats_id_fk" FOREIGN KEY ("chat_id") REFERENCES "public"."chats"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "inbox_replies" ADD CONSTRAINT "inbox_replies_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "inbox_replies" ADD CONSTRAINT "inbox_replies_guest_id_guests_id_fk" FOREIGN KEY ("guest_id") REFERENCES "public"."guests"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "inbox_replies" ADD CONSTRAINT "inbox_replies_chat_id_chats_id_fk" FOREIGN KEY ("chat_id") REFERENCES "public"."chats"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "keyword_answers" ADD CONSTRAINT "keyword_answers_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "simulator_deliveries" ADD CONSTRAINT "simulator_deliveries_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "simulator_deliveries" ADD CONSTRAINT "simulator_deliveries_media_id_simulator_media_id_fk" FOREIGN KEY ("media_id") REFERENCES "public"."simulator_media"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "simulator_devices" ADD CONSTRAINT "simulator_devices_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "keyrings" ADD CONSTRAINT "keyrings_number_id_numbers_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."numbers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sent_copies" ADD CONSTRAINT "sent_copies_number_id_keyrings_number_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."keyrings"("number_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "whatsapp_keys" ADD CONSTRAINT "whatsapp_keys_number_id_keyrings_number_id_fk" FOREIGN KEY ("number_id") REFERENCES "public"."keyrings"("number_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "accounts_hall_id_index" ON "accounts" USING btree ("hall_id");--> statement-breakpoint
CREATE INDEX "audit_log_action_id_index" ON "audit_log" USING btree ("action","id");--> statement-breakpoint
CREATE INDEX "audit_log_actor_id_index" ON "audit_log" USING btree ("actor_id");--> statement-breakpoint
CREATE INDEX "audit_log_subject_id_index" ON "audit_log" USING btree ("subject_id");--> statement-breakpoint
CREATE INDEX "invoices_hall_id_index" ON "invoices" USING btree ("hall_id");--> statement-breakpoint
CREATE INDEX "invoices_open_index" ON "invoices" USING btree ("created_at") WHERE "invoices"."status" = 'open';--> statement-breakpoint
CREATE INDEX "orders_account_id_index" ON "orders" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "orders_created_at_index" ON "orders" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "shop_deliveries_received_at_index" ON "shop_deliveries" USING btree ("received_at");--> statement-breakpoint
CREATE INDEX "scanners_event_id_index" ON "scanners" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "scans_guest_id_index" ON "scans" USING btree ("guest_id");--> statement-breakpoint
CREATE INDEX "cloud_contacts_reached_at_index" ON "cloud_contacts" USING btree ("reached_at");--> statement-breakpoint
CREATE INDEX "cloud_messages_created_at_index" ON "cloud_messages" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "one_time_codes_account_id_index" ON "one_time_codes" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "one_time_codes_hash_index" ON "one_time_codes" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "sign_in_failures_address_index" ON "sign_in_failures" USING btree ("address");--> statement-breakpoint
CREATE INDEX "sign_in_failures_account_id_index" ON "sign_in_failures" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "events_host_id_index" ON "events" USING btree ("host_id");--> statement-breakpoint
CREATE INDEX "events_ends_at_index" ON "events" USING btree ("ends_at");--> statement-breakpoint
CREATE INDEX "guest_imports_event_id_index" ON "guest_imports" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "guests_event_id_position_index" ON "guests" USING btree ("event_id","position");--> statement-breakpoint
CREATE INDEX "api_keys_account_id_index" ON "api_keys" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_webhook_id_created_at_index" ON "webhook_deliveries" USING btree ("webhook_id","created_at");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_event_id_index" ON "webhook_deliveries" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "webhooks_host_id_index" ON "webhooks" USING btree ("host_id");--> statement-breakpoint
CREATE INDEX "ledger_account_id_id_index" ON "ledger" USING btree ("account_id","id");--> statement-breakpoint
CREATE INDEX "numbers_host_id_index" ON "numbers" USING btree ("host_id");--> statement-breakpoint
CREATE INDEX "numbers_worker_id_index" ON "numbers" USING btree ("worker_id");--> statement-breakpoint
CREATE INDEX "outbox_queue_index" ON "outbox" USING btree ("host_id","priority","position") WHERE "outbox"."status" = 'queued' and not "outbox"."held" and not "outbox"."by_hand";--> statement-breakpoint
CREATE INDEX "outbox_urgent_index" ON "outbox" USING btree ("priority","position") WHERE "outbox"."status" = 'queued' and "outbox"."priority" < 3;--> statement-breakpoint
CREATE INDEX "outbox_expiry_index" ON "outbox" USING btree ("expires_at") WHERE "outbox"."status" = 'queued' and "outbox"."expires_at" is not null;--> statement-breakpoint
CREATE INDEX "outbox_sending_index" ON "outbox" USING btree ("left_at") WHERE "outbox"."status" = 'sending';--> statement-breakpoint
CREATE INDEX "outbox_host_id_phone_index" ON "outbox" USING btree ("host_id","phone");--> statement-breakpoint
CREATE INDEX "outbox_event_id_index" ON "outbox" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "outbox_guest_id_index" ON "outbox" USING btree ("guest_id");--> statement-breakpoint
CREATE INDEX "outbox_campaign_id_index" ON "outbox" USING btree ("campaign_id");--> statement-breakpoint
CREATE INDEX "outbox_number_id_left_at_index" ON "outbox" USING btree ("number_id","left_at");--> statement-breakpoint
CREATE INDEX "sign_ins_expire_index" ON "sign_ins" USING btree ("expire");--> statement-breakpoint
CREATE INDEX "chats_due_index" ON "chats" USING btree ("due_at") WHERE "chats"."due_at" is not null;--> statement-breakpoint
CREATE INDEX "heard_messages_heard_at_index" ON "heard_messages" USING btree ("heard_at");--> statement-breakpoint
CREATE INDEX "inbox_replies_event_id_received_at_index" ON "inbox_replies" USING btree ("event_id","received_at");--> statement-breakpoint
CREATE INDEX "inbox_replies_chat_id_index" ON "inbox_replies" USING btree ("chat_id");--> statement-breakpoint
CREATE INDEX "simulator_deliveries_phone_index" ON "simulator_deliveries" USING btree ("phone");--> statement-breakpoint
CREATE INDEX "simulator_deliveries_number_id_index" ON "simulator_deliveries" USING btree ("number_id");--> statement-breakpoint
CREATE INDEX "sent_copies_created_at_index" ON "sent_copies" USING btree ("created_at");