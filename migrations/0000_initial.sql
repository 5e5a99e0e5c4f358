CREATE TABLE `alerts` (
	`key` text PRIMARY KEY NOT NULL,
	`alert` text NOT NULL,
	`raised_at` integer NOT NULL,
	`announced` integer DEFAULT false NOT NULL,
	`cleared_at` integer
);
--> statement-breakpoint
CREATE TABLE `bodies` (
	`item_id` integer PRIMARY KEY NOT NULL,
	`item` text NOT NULL,
	FOREIGN KEY (`item_id`) REFERENCES `items`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `chats` (
	`chat` text PRIMARY KEY NOT NULL,
	`moved_to` text,
	`parked_until` integer,
	`paused_for` text,
	`last_message_id` integer,
	`last_post_at` integer
);
--> statement-breakpoint
CREATE TABLE `deliveries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`chat` text NOT NULL,
	`chat_id` integer,
	`parts` text NOT NULL,
	`recipe` text,
	`form` text DEFAULT 'linked' NOT NULL,
	`doubt` text,
	`doubted_at` integer,
	`follow_up_at` integer,
	`edits` integer DEFAULT 0 NOT NULL,
	`sent_at` integer
);
--> statement-breakpoint
CREATE INDEX `deliveries_doubted` ON `deliveries` (`doubted_at`) WHERE doubted_at is not null;--> statement-breakpoint
CREATE INDEX `deliveries_follow_up` ON `deliveries` (`follow_up_at`) WHERE follow_up_at is not null;--> statement-breakpoint
CREATE TABLE `feeds` (
	`id` integer PRIMARY KEY NOT NULL,
	`url` text NOT NULL,
	`title` text,
	`site_url` text,
	`ttl` integer,
	`memory` text,
	`read_key` text,
	`window` text DEFAULT '[]' NOT NULL,
	`entry_order` text DEFAULT 'unknown' NOT NULL,
	`missing` text DEFAULT '[]' NOT NULL,
	`next_poll_at` integer,
	`retry_at` integer,
	`polled_at` integer,
	`good_at` integer,
	`full_fetch_at` integer,
	`failures` integer DEFAULT 0 NOT NULL,
	`failing_since` integer,
	`error` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `feeds_url_unique` ON `feeds` (`url`);--> statement-breakpoint
CREATE INDEX `feeds_due` ON `feeds` (`next_poll_at`);--> statement-breakpoint
CREATE TABLE `items` (
	`id` integer PRIMARY KEY NOT NULL,
	`feed_id` integer NOT NULL,
	`guid` text,
	`link_key` text,
	`title` text NOT NULL,
	`date` integer,
	`fingerprint` text NOT NULL,
	`link` text,
	`absence` text,
	`left_at` integer,
	FOREIGN KEY (`feed_id`) REFERENCES `feeds`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `items_guid` ON `items` (`feed_id`,`guid`);--> statement-breakpoint
CREATE INDEX `items_title` ON `items` (`feed_id`,`title`);--> statement-breakpoint
CREATE INDEX `items_link` ON `items` (`link_key`,`feed_id`);--> statement-breakpoint
CREATE INDEX `items_left` ON `items` (`left_at`) WHERE left_at is not null;--> statement-breakpoint
CREATE TABLE `labels` (
	`chat` text NOT NULL,
	`text` text NOT NULL,
	`label` integer NOT NULL,
	`labelled_at` integer NOT NULL,
	PRIMARY KEY(`chat`, `text`)
);
--> statement-breakpoint
CREATE TABLE `messages` (
	`chat_id` integer NOT NULL,
	`message_id` integer NOT NULL,
	`delivery_id` integer NOT NULL,
	PRIMARY KEY(`chat_id`, `message_id`),
	FOREIGN KEY (`delivery_id`) REFERENCES `deliveries`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `messages_delivery` ON `messages` (`delivery_id`);--> statement-breakpoint
CREATE TABLE `models` (
	`chat` text PRIMARY KEY NOT NULL,
	`active` integer DEFAULT false NOT NULL,
	`precision` real NOT NULL,
	`recall` real NOT NULL,
	`labels` integer NOT NULL,
	`trained_at` integer NOT NULL,
	`json` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `posts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`subscription_id` integer NOT NULL,
	`item_id` integer NOT NULL,
	`chat` text NOT NULL,
	`state` text NOT NULL,
	`reason` text NOT NULL,
	`history` text DEFAULT '[]' NOT NULL,
	`detected_at` integer NOT NULL,
	`changed_at` integer NOT NULL,
	`publish_at` integer NOT NULL,
	`clearance` text,
	`timed_by` text,
	`attempts` integer DEFAULT 0 NOT NULL,
	`delivery_id` integer,
	`review_message_id` integer,
	FOREIGN KEY (`subscription_id`) REFERENCES `subscriptions`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`item_id`) REFERENCES `items`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`delivery_id`) REFERENCES `deliveries`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE UNIQUE INDEX `posts_item` ON `posts` (`item_id`,`subscription_id`);--> statement-breakpoint
CREATE INDEX `posts_state` ON `posts` (`state`,`publish_at`);--> statement-breakpoint
CREATE INDEX `posts_queue` ON `posts` (`chat`,`publish_at`) WHERE state = 'held';--> statement-breakpoint
CREATE INDEX `posts_subscription` ON `posts` (`subscription_id`,`state`);--> statement-breakpoint
CREATE INDEX `posts_delivery` ON `posts` (`delivery_id`) WHERE delivery_id is not null;--> statement-breakpoint
CREATE TABLE `settings` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `short_links` (
	`link` text PRIMARY KEY NOT NULL,
	`short` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `subscriptions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`feed_id` integer NOT NULL,
	`origin` text NOT NULL,
	`route` text NOT NULL,
	`overrides` text DEFAULT '{}' NOT NULL,
	`phase` text DEFAULT 'new' NOT NULL,
	`paused` integer DEFAULT false NOT NULL,
	`timing` text,
	`created_at` integer NOT NULL,
	`stopped_at` integer,
	`stopped_by` text,
	FOREIGN KEY (`feed_id`) REFERENCES `feeds`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `subscriptions_feed` ON `subscriptions` (`feed_id`);