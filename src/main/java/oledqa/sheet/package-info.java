/** Reading CSV, TSV and XLSX files as people save them, and writing ones that are safe to open. */
@NullMarked
package oledqa.sheet;

import org.jspecify.annotations.NullMarked;
