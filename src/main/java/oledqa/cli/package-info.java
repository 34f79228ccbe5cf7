/** The command line. */
@NullMarked
package oledqa.cli;

import org.jspecify.annotations.NullMarked;
