CREATE TABLE `review_cards` (
	`post_id` integer NOT NULL,
	`chat_id` integer NOT NULL,
	`message_id` integer NOT NULL,
	`review_since` integer NOT NULL,
	`version` text NOT NULL,
	PRIMARY KEY(`post_id`, `chat_id`, `message_id`),
	FOREIGN KEY (`post_id`) REFERENCES `posts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `unconfirmed_sends` (
	`id` integer PRIMARY KEY NOT NULL,
	`chat_id` integer NOT NULL,
	`delivery_id` integer NOT NULL,
	`part` integer NOT NULL,
	`size` integer NOT NULL,
	`after_message_id` integer,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`look_at` integer
);
--> statement-breakpoint
ALTER TABLE `posts` ADD `failed_page_checks` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
-- `attempts` also counted page checks, so a post that waits for one may hold any mix of the two.
UPDATE `posts` SET `attempts` = 0 WHERE `state` = 'held' AND `reason` ->> 'code' = 'recheck-failed';--> statement-breakpoint
INSERT INTO `unconfirmed_sends` (`chat_id`, `delivery_id`, `part`, `size`, `after_message_id`, `text`, `sent_at`, `look_at`)
SELECT `send`.`value` ->> 'chatId', `send`.`value` ->> 'deliveryId', `send`.`value` ->> 'part', `send`.`value` ->> 'size',
	`send`.`value` ->> 'after', `send`.`value` ->> 'text', `send`.`value` ->> 'sentAt', `send`.`value` ->> 'lookAt'
FROM `settings`, json_each(`settings`.`value`) AS `send`
WHERE `settings`.`key` = 'strays' ORDER BY `send`.`key`;--> statement-breakpoint
-- A card that its post does not point to belongs to an earlier review.
INSERT OR REPLACE INTO `review_cards` (`post_id`, `chat_id`, `message_id`, `review_since`, `version`)
SELECT `posts`.`id`, `card`.`value` ->> 'chatId', `card`.`value` ->> 'messageId',
	iif(`posts`.`review_message_id` = `card`.`value` ->> 'messageId', `posts`.`changed_at`, 0), `card`.`value` ->> 'fingerprint'
FROM `settings`, json_each(`settings`.`value`) AS `card` JOIN `posts` ON `posts`.`id` = `card`.`value` ->> 'post'
WHERE `settings`.`key` = 'reviewCards';--> statement-breakpoint
DELETE FROM `settings` WHERE `key` IN ('strays', 'reviewCards');--> statement-breakpoint
ALTER TABLE `posts` DROP COLUMN `review_message_id`;