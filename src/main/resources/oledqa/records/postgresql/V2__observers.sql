-- From this version each check says who or what observed it. No table changes, but an earlier
-- program could not read such checks, and must refuse the store.
SELECT 1;
