/** The journal of lots, in SQLite or PostgreSQL. */
@NullMarked
package oledqa.records;

import org.jspecify.annotations.NullMarked;
