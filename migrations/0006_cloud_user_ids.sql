ALTER TABLE "cloud_messages" ADD COLUMN "user_id" text;--> statement-breakpoint
CREATE INDEX "cloud_messages_user_id_index" ON "cloud_messages" USING btree ("user_id");