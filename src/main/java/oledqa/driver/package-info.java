/** The host's side of the bus: power sequences, transfers and drawing, for each controller. */
@NullMarked
package oledqa.driver;

import org.jspecify.annotations.NullMarked;
