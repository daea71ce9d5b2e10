# The ferry company's bookings.
SET @@session.sql_mode = 'STRICT_ALL_TABLES', @fare := 12.50;

CREATE TABLE `crossings` (
    `id`      INT UNSIGNED NOT NULL AUTO_INCREMENT,
    `vessel`  VARCHAR(60) NOT NULL DEFAULT 'St. Brendan\'s Gull',
    `leaves`  DATETIME NOT NULL COMMENT "the harbour's own clock",
    `seats`   SMALLINT DEFAULT 0x40,
    PRIMARY KEY (`id`)
) ENGINE=InnoDB /*!80016 DEFAULT CHARSET=utf8mb4 */;

/* Timetables come from imports/*.csv, and comments do not nest. */
DELIMITER $$
CREATE PROCEDURE book(IN crossing INT, OUT remaining INT)
BEGIN
    DECLARE EXIT HANDLER FOR SQLEXCEPTION ROLLBACK;
    -- One seat at a time.
    UPDATE `crossings` SET seats = seats - 1 WHERE id = crossing;
    SELECT IFNULL(MAX(c.seats), 0) INTO remaining FROM crossings AS c;
END$$
DELIMITER ;

GRANT SELECT ON ferries.* TO 'clerk'@'%';
SELECT vessel, DATE_FORMAT(leaves, '%H:%i') FROM crossings WHERE seats > ? LIMIT 10\G
