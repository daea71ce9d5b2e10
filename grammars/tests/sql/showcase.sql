-- The bakery's order book.
CREATE TABLE IF NOT EXISTS orders (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    customer   varchar(80) NOT NULL,
    "loaf kind" text DEFAULT 'baker''s choice',
    price      numeric(8, 2) CHECK (price >= 0.50),
    paid       boolean DEFAULT FALSE,
    placed     timestamp DEFAULT current_timestamp
);

/* Takings by customer, /* nested remarks are fine */ best first. */
WITH takings AS (
    SELECT o.customer, sum(o.price) AS total, count(*) AS loaves
    FROM orders AS o
    LEFT JOIN refunds r ON r.order_id = o.id
    WHERE o.placed > now() - INTERVAL '30 days' AND r.id IS NULL
    GROUP BY o.customer
    HAVING count(*) BETWEEN 2 AND 1e3
)
SELECT customer || E'\t' || total::text,
       CASE WHEN loaves > 10 THEN 'regular' ELSE 'guest' END AS standing,
       rank() OVER (ORDER BY total DESC)
FROM takings
LIMIT :page_size;

CREATE FUNCTION with_tax(net numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE AS $body$ SELECT net * 1.07 $body$;

UPDATE orders SET paid = TRUE, customer = 'C:\till\' WHERE id = $1;

