-- The seed library's loans.
\set ON_ERROR_STOP on

CREATE TABLE packets (
    id      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    "latin name" text NOT NULL,
    traits  jsonb DEFAULT '{}'::jsonb,
    seasons int[] DEFAULT ARRAY[1, 2]
);

/* Lends a packet, /* or says why not, */ and counts what is left. */
CREATE FUNCTION lend(packet bigint) RETURNS integer AS $body$
<<main>>
DECLARE
    stock integer := 0;
BEGIN
    -- The borrower's limit is checked elsewhere.
    SELECT count(*) INTO stock FROM packets p WHERE p.traits ? 'viable' AND p.id = $1;
    IF stock < 1 THEN
        RAISE NOTICE E'none left of %\n', packet;
    END IF;
    EXECUTE format($q$UPDATE %I SET lent = true$q$, 'packets');
    RETURN stock - 1;
END
$body$ LANGUAGE plpgsql;

COMMENT ON TABLE packets IS $$The gardeners' own names.$$;
SELECT traits ->> 'colour' FROM packets WHERE id = :packet LIMIT 1_000;

COPY packets (id, "latin name") FROM stdin;
1	Vicia faba
\.
