DROP INDEX `items_guid`;--> statement-breakpoint
DROP INDEX `items_title`;--> statement-breakpoint
ALTER TABLE `items` ADD `text_sketch` text;--> statement-breakpoint
ALTER TABLE `items` ADD `file` text;--> statement-breakpoint
ALTER TABLE `items` ADD `slug` text;--> statement-breakpoint
ALTER TABLE `items` ADD `shown_at` integer;--> statement-breakpoint
CREATE INDEX `items_slug` ON `items` (`slug`,`feed_id`) WHERE slug is not null;--> statement-breakpoint
CREATE INDEX `items_file` ON `items` (`file`,`feed_id`) WHERE file is not null;--> statement-breakpoint
CREATE INDEX `items_guid` ON `items` (`guid`,`feed_id`);--> statement-breakpoint
CREATE INDEX `items_title` ON `items` (`title`,`feed_id`);--> statement-breakpoint
ALTER TABLE `feeds` ADD `habits` text DEFAULT '{}' NOT NULL;--> statement-breakpoint
CREATE INDEX `posts_left_out` ON `posts` (`changed_at`) WHERE state in ('skipped','withdrawn') and reason ->> 'code' in ('scrolled-off','surfaced','too-old','duplicate');--> statement-breakpoint
CREATE INDEX `subscriptions_stopped` ON `subscriptions` (`stopped_at`) WHERE stopped_at is not null;--> statement-breakpoint
-- The next poll of each feed reads it whole, and so gives its items their new fields.
UPDATE `feeds` SET `full_fetch_at` = NULL;
