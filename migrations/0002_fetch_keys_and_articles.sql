DROP INDEX `feeds_url_unique`;--> statement-breakpoint
ALTER TABLE `feeds` ADD `fetch_key` text;--> statement-breakpoint
CREATE INDEX `feeds_url` ON `feeds` (`url`);--> statement-breakpoint
ALTER TABLE `bodies` ADD `article` text;