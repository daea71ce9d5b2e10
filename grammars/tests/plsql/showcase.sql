REM The lighthouse keepers' rota.
SET SERVEROUTPUT ON
PROMPT Creating the keeper's package
@@tables.sql

/* Rotas come from rotas/*.dat, and comments do not nest. */
CREATE OR REPLACE PACKAGE BODY rota AS
    longest CONSTANT PLS_INTEGER := 12;

    FUNCTION on_watch(p_night DATE) RETURN VARCHAR2 IS
        l_name keepers."Full Name"%TYPE;
    BEGIN
        <<search>>
        FOR i IN 1..longest LOOP
            -- The first who is free.
            SELECT NVL(k.name, q'[nobody's]') INTO l_name FROM keepers k WHERE k.shift# = i AND ROWNUM = 1;
            EXIT search WHEN l_name IS NOT NULL;
        END LOOP;
        $IF $$tracing $THEN
            dbms_output.put_line('It''s ' || l_name || 1.5f);
        $END
        RETURN l_name;
    EXCEPTION
        WHEN OTHERS THEN RAISE;
    END on_watch;
END rota;
/

SELECT rota.on_watch(SYSDATE + &days), :keeper FROM dual;
