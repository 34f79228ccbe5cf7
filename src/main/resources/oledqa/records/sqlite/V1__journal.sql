CREATE TABLE entry (
  number INTEGER PRIMARY KEY,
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
  number INTEGER PRIMARY KEY REFERENCES entry (number),
  record BLOB NOT NULL
);

CREATE TABLE frozen (
  digest TEXT PRIMARY KEY,
  texts  BLOB NOT NULL
);

CREATE TRIGGER entry_update BEFORE UPDATE ON entry BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
CREATE TRIGGER entry_delete BEFORE DELETE ON entry BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
CREATE TRIGGER evidence_update BEFORE UPDATE ON evidence BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
CREATE TRIGGER evidence_delete BEFORE DELETE ON evidence BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
CREATE TRIGGER frozen_update BEFORE UPDATE ON frozen BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
CREATE TRIGGER frozen_delete BEFORE DELETE ON frozen BEGIN SELECT RAISE(ABORT, 'records are only added to'); END;
