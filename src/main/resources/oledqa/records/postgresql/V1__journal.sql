CREATE TABLE entry (
  number BIGINT PRIMARY KEY,
  series TEXT NOT NULL,
  lot    TEXT NOT NULL,
  kind   TEXT NOT NULL,
  at     TEXT NOT NULL,
  author TEXT NOT NULL,
  event  TEXT NOT NULL
);
CREATE INDEX entry_by_lot ON entry (lot, number);
CREATE INDEX entry_by_kind ON entry (kind, series);

CREATE TABLE evidence (
  number BIGINT PRIMARY KEY REFERENCES entry (number),
  record BYTEA NOT NULL
);

CREATE TABLE frozen (
  digest TEXT PRIMARY KEY,
  texts  BYTEA NOT NULL
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'records are only added to';
END $$;
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON entry EXECUTE FUNCTION refuse_change();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON evidence EXECUTE FUNCTION refuse_change();
CREATE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON frozen EXECUTE FUNCTION refuse_change();
